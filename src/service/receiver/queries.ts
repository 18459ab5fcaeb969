export const RECEIVER_QUERIES = {};
