import type { LaunchOptions } from 'playwright';

/** How tests start a browser: the one at `CHROME_PATH`, or else the Linux build that is installed as a package. */
export async function launchOptions(): Promise<LaunchOptions> {
  const packaged = async (): Promise<string> => (await import('@sparticuz/chromium')).default.executablePath();
  return {
    executablePath: process.env.CHROME_PATH ?? (await packaged()),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  };
}
