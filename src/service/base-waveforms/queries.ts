export const BASE_WAVEFORM_QUERIES = {};
