export const FIX_QUERIES = {};
