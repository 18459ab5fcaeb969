export const DRIVER_QUERIES = {};
