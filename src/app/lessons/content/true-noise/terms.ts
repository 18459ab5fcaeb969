export const TRUE_NOISE_TERMS: Readonly<Record<string, string>> = {};
