/** The version in package.json. Add-on files and cached indexes serve only the release that they came from. */
export const VERSION = '0.4.0';
