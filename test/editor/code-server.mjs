// A real VS Code on loopback, with the packaged extension in a new profile.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'typescript.disableAutomaticTypeAcquisition': true,
  'remote.autoForwardPorts': false,
  'git.enabled': false,
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'security.workspace.trust.startupPrompt': 'never',
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'files.autoSave': 'off',
  'window.dialogStyle': 'custom',
};

const cache = process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache');
const harness = process.env.VSCODE_HARNESS ?? path.join(cache, 'vscode-harness');
export const vsix = process.env.PBM_VSIX ?? path.join(import.meta.dirname, '../../pbm.vsix');

/** That of the VS Code inside code-server. */
export function testedVersion() {
  return JSON.parse(fs.readFileSync(path.join(harness, 'node_modules/code-server/lib/vscode/package.json'))).version;
}

/** All that it writes goes under `home`. */
export async function startCodeServer(home, { settings, restricted }) {
  const inHome = (name) => path.join(home, name);
  fs.mkdirSync(inHome('data/User'), { recursive: true });
  fs.writeFileSync(inHome('data/User/settings.json'), JSON.stringify({ ...SETTINGS, ...settings }));
  fs.writeFileSync(inHome('config.yaml'), 'auth: none\ncert: false\n');
  const common = [
    path.join(harness, 'node_modules/code-server/out/node/entry.js'),
    ...['--config', inHome('config.yaml'), '--user-data-dir', inHome('data'), '--extensions-dir', inHome('extensions')],
    ...['--disable-telemetry', '--disable-update-check'],
  ];
  // An empty gallery turns the marketplace off.
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: home, XDG_CONFIG_HOME: home };
  // Set in a VS Code terminal, whose window code-server would then talk to.
  delete env.VSCODE_IPC_HOOK_CLI;

  execFileSync(process.execPath, [...common, '--install-extension', vsix], { env, stdio: 'pipe', timeout: 120_000 });
  const serving = ['--bind-addr', '127.0.0.1:0', '--disable-getting-started-override', '--disable-proxy'];
  if (!restricted) serving.push('--disable-workspace-trust');
  const server = spawn(process.execPath, [...common, ...serving], { env, detached: true, stdio: 'pipe' });
  // The whole process group, with the extension host.
  const kill = () => process.kill(-server.pid, 'SIGKILL');
  process.once('exit', kill);
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  server.once('exit', () => process.off('exit', kill));
  const stop = async () => {
    if (server.exitCode !== null || server.signalCode !== null) return;
    kill();
    await once(server, 'exit');
  };
  return { address: addressOf(server), stop };
}

function addressOf(server) {
  let log = '';
  return new Promise((resolve, reject) => {
    const read = (chunk) => {
      const match = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec((log += chunk));
      if (match) resolve(match[1]);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.on('exit', () => reject(new Error(`code-server exited:\n${log}`)));
    setTimeout(() => reject(new Error(`code-server did not start:\n${log}`)), 120_000).unref();
  });
}
