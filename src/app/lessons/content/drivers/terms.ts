export const DRIVER_TERMS: Readonly<Record<string, string>> = {};
