/** How a link's fragment starts. Apart from the codec, which the page loads only when it meets one. */
export const LINK_PREFIX = '#scenario=';
