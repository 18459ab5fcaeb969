export const DESIGN_QUERIES = {};
