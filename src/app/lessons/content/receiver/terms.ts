export const RECEIVER_TERMS: Readonly<Record<string, string>> = {};
