export const WINDOW_MODEL_QUERIES = {};
