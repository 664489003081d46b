// Debian has no geckodriver. All that it does is pass WebDriver's commands on to Firefox in the Marionette protocol,
// which is JSON over TCP with the length of each message in front.
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { type Command, type Driver, Program } from './driver.js';

const commands: Record<Command, string> = {
  navigate: 'WebDriver:Navigate',
  execute: 'WebDriver:ExecuteScript',
  actions: 'WebDriver:PerformActions',
  resize: 'WebDriver:SetWindowRect',
  screenshot: 'WebDriver:TakeScreenshot',
};

const turnedOff = [
  'app.normandy.enabled',
  'app.update.enabled',
  'browser.newtabpage.enabled',
  'browser.region.update.enabled',
  'browser.safebrowsing.downloads.enabled',
  'browser.safebrowsing.malware.enabled',
  'browser.safebrowsing.phishing.enabled',
  'browser.search.update',
  'datareporting.healthreport.uploadEnabled',
  'datareporting.policy.dataSubmissionEnabled',
  'datareporting.usage.uploadEnabled',
  'dom.push.connection.enabled',
  'extensions.getAddons.cache.enabled',
  'extensions.systemAddon.update.enabled',
  'extensions.update.enabled',
  'media.gmp-manager.updateEnabled',
  'network.captive-portal-service.enabled',
  'network.connectivity-service.enabled',
  'network.proxy.allow_bypass',
  'network.proxy.failover_direct',
  'signon.rememberSignons',
  'toolkit.telemetry.enabled',
];

/** Starts Firefox. Whatever it asks of any host but the loopback goes to the proxy. */
export async function startFirefox(proxy: URL): Promise<Driver> {
  const program = new Program();
  const { home } = program;
  const preferences = {
    ...Object.fromEntries(turnedOff.map((name) => [name, false])),
    'marionette.port': 0,
    'browser.region.network.url': '',
    'services.settings.server': 'data:,#remote-settings-dummy/v1',
    'network.dns.disablePrefetch': true,
    'network.trr.mode': 5,
    'network.proxy.type': 1,
    'network.proxy.http': proxy.hostname,
    'network.proxy.http_port': Number(proxy.port),
    'network.proxy.ssl': proxy.hostname,
    'network.proxy.ssl_port': Number(proxy.port),
    'toolkit.legacyUserProfileCustomizations.stylesheets': true,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  writeFileSync(join(home, 'user.js'), lines.join('\n'));
  // The toolbar would keep the window wider than a phone.
  mkdirSync(join(home, 'chrome'));
  const bare = ':root { min-width: 0 !important } #navigator-toolbox { display: none !important }';
  writeFileSync(join(home, 'chrome/userChrome.css'), bare);
  program.start('firefox-esr', ['--headless', '--marionette', '--no-remote', '--profile', home], {
    MOZ_CRASHREPORTER_DISABLE: '1',
    MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', // without it, a released Firefox ignores services.settings.server
  });

  const socket = await program.whenReady(async () => {
    const opening = connect(Number(readFileSync(join(home, 'MarionetteActivePort'), 'utf8')), '127.0.0.1');
    await once(opening, 'data'); // the greeting
    return opening.setNoDelay();
  });
  const ask = askerOn(socket);
  await ask('WebDriver:NewSession', { unhandledPromptBehavior: 'accept' });
  return {
    send: (command, parameters) => ask(commands[command], command === 'screenshot' ? { full: false } : parameters),
    close() {
      socket.destroy();
      return program.stop();
    },
  };
}

type Reply = [type: 1, id: number, error: { error: string; message: string } | null, result: { value?: unknown }];

function askerOn(socket: Socket): (name: string, parameters?: object) => Promise<unknown> {
  let received = Buffer.alloc(0);
  let lastId = 0;
  socket.on('data', (chunk) => {
    received = Buffer.concat([received, chunk]);
    for (let colon = received.indexOf(':'); colon > 0; colon = received.indexOf(':')) {
      const end = colon + 1 + Number(received.subarray(0, colon));
      if (received.length < end) return;
      const reply: Reply = JSON.parse(received.subarray(colon + 1, end).toString());
      received = received.subarray(end);
      socket.emit(`reply ${reply[1]}`, reply);
    }
  });
  return async (name, parameters = {}) => {
    const message = JSON.stringify([0, ++lastId, name, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [[, , error, result]] = (await once(socket, `reply ${lastId}`)) as [Reply];
    if (error) throw new Error(`Firefox refused ${name}. ${error.error}: ${error.message}`);
    return result?.value;
  };
}
