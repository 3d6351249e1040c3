export const BROWSER_ARGS: string[];
export function findBrowser(env?: NodeJS.ProcessEnv): string | undefined;
export function ensureBrowser(): string;
