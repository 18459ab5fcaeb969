export const PATH_QUERIES = {};
