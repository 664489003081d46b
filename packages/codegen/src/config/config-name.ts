/** The configuration that is used when no other is named. */
export const configName = 'mortise.config.json';
