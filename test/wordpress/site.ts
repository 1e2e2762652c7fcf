import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { freePorts, startProcess } from '../real-engines/process.js';

/** Where Debian's package puts it. */
const WORDPRESS = '/usr/share/wordpress';
export const PASSWORD = 'a-password-for-tests';

/** A new WordPress on loopback, with a database of its own, that asks nothing of the network. */
export async function startWordPress() {
  const folder = mkdtempSync(join(tmpdir(), 'fuzzy-wordpress-'));
  const [root, socket] = [join(folder, 'www'), join(folder, 'db.sock')];
  const [port] = await freePorts(1);
  const url = `http://127.0.0.1:${port}`;

  execFileSync('cp', ['-rL', WORDPRESS, root]);
  const settings = {
    ...{ DB_NAME: 'test', DB_USER: 'root', DB_PASSWORD: '', DB_HOST: `localhost:${socket}`, DB_CHARSET: 'utf8mb4' },
    ...{ WP_HOME: url, WP_SITEURL: url, FS_METHOD: 'direct', WP_HTTP_BLOCK_EXTERNAL: true, DISABLE_WP_CRON: true },
    ...{ WP_DEBUG: true, WP_DEBUG_DISPLAY: false, WP_DEBUG_LOG: join(folder, 'debug.log') },
  };
  const defines = Object.entries(settings).map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`);
  const config = `<?php ${defines.join(' ')} $table_prefix = 'wp_'; require ABSPATH . 'wp-settings.php';`;
  writeFileSync(join(root, 'wp-config.php'), config);

  const storage = ['--no-defaults', `--user=${userInfo().username}`, `--datadir=${join(folder, 'db')}`];
  execFileSync('mariadb-install-db', [...storage, '--auth-root-authentication-method=normal'], { stdio: 'pipe' });
  const database = startProcess('/usr/sbin/mariadbd', () => [...storage, `--socket=${socket}`, '--skip-networking']);
  await database.waitUntil(async () => existsSync(socket));

  /** Runs code inside WordPress, as its administrator, and returns what it prints. */
  const php = (code: string, first = '') => {
    const start = `${first} $_SERVER['HTTP_HOST'] = '127.0.0.1:${port}'; require 'wp-load.php';`;
    return execFileSync('php', [], {
      cwd: root,
      input: `<?php ${start} ${first ? '' : 'wp_set_current_user(1);'} ${code}`,
      encoding: 'utf8',
    });
  };
  php(
    `require 'wp-admin/includes/upgrade.php';
    wp_install('Harbour Cycles', 'admin', 'admin@example.com', true, '', '${PASSWORD}');
    update_option('show_avatars', 0);`,
    "define('WP_INSTALLING', true); function wp_new_blog_notification() {}",
  );
  const server = startProcess('php', () => ['-S', `127.0.0.1:${port}`, '-t', root]);
  await server.waitUntil(async () => (await fetch(url)).ok);

  return {
    url,
    root,
    php,
    log: settings.WP_DEBUG_LOG,
    async stop() {
      await Promise.all([server.stop(), database.stop()]);
      rmSync(folder, { recursive: true });
    },
  };
}
