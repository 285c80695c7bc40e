import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome'];
const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));

/** Chromium, from CHROME_PATH or else from PATH, if there is one. */
export const browserPath = [process.env.CHROME_PATH ?? '', ...onPath].find((path) => existsSync(path));

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

export const launchBrowser = () => chromium.launch({ executablePath: browserPath, args: OFFLINE });
