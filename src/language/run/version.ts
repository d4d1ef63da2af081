/** That of package.json, as a test makes sure. */
export const VERSION = '0.1.0';
