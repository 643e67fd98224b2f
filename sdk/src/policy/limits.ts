/** Above any of these a response is delivered whole and not stored. */
export const MAX_BODY_BYTES: number = 10 * 1024 * 1024;
export const MAX_URL_LENGTH: number = 8 * 1024;
export const MAX_TAGS = 1000;
/** Of the request headers and cookies that pick a variant, together. */
export const MAX_VARIANT_LENGTH = 1024;

/** Beyond this, a URL's new variant replaces its oldest. */
export const MAX_VARIANTS = 100;

/** A shared store keeps nothing for longer, so that the pages of old builds go away. */
export const MAX_STORED_SECONDS: number = 30 * 24 * 60 * 60;

export const MAX_SESSION_BYTES: number = 1024 * 1024;

/** How long a claim outlasts the write of its page, for instances that missed the page just before. */
export const CLAIM_GRACE_MS = 250;
