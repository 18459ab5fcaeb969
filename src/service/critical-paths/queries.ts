export const CRITICAL_PATH_QUERIES = {};
