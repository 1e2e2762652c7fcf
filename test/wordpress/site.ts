import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { PLUGIN_ZIP } from '../../scripts/build/wordpress.js';
import { ROOT } from '../e2e/support/site.js';
import { freePorts, startProcess } from '../real-engines/process.js';

/** By default, where Debian's package puts it. */
const WORDPRESS = process.env.WORDPRESS_PATH ?? '/usr/share/wordpress';
/** Another release's plugin shows which tests it fails. */
export const PLUGIN = process.env.WORDPRESS_PLUGIN ?? join(ROOT, PLUGIN_ZIP);
export const PASSWORD = 'a-password-for-tests';

export type Site = Awaited<ReturnType<typeof startWordPress>>;

/** With several workers, so that WordPress can ask itself for a page. They end as a group. */
function startPhp(port: number, root: string): () => Promise<unknown> {
  const env = { ...process.env, PHP_CLI_SERVER_WORKERS: '4' };
  const server = spawn('php', ['-S', `127.0.0.1:${port}`, '-t', root], { env, detached: true, stdio: 'ignore' });
  const kill = () => process.kill(-server.pid!, 'SIGKILL');
  process.on('exit', kill);
  return () => {
    process.off('exit', kill);
    kill();
    return once(server, 'exit');
  };
}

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
  cpSync(join(import.meta.dirname, 'stand-ins'), join(root, 'wp-content/mu-plugins'), { recursive: true });
  const stopPhp = startPhp(port, root);
  await database.waitUntil(async () => (await fetch(url)).ok);

  return {
    url,
    root,
    php,
    /** Saves a post and returns its id. The fields travel as JSON, so no text is read as PHP. */
    save(post_title: string, post_content: string, more = {}): number {
      const fields = Buffer.from(JSON.stringify({ post_title, post_content, post_status: 'publish', ...more }));
      return Number(
        php(`echo wp_insert_post(wp_slash(json_decode(base64_decode('${fields.toString('base64')}'), true)));`),
      );
    },
    /** Without the upload form. */
    installPlugin() {
      for (const [name, bytes] of Object.entries(unzipSync(readFileSync(PLUGIN)))) {
        const path = join(root, 'wp-content/plugins', name);
        mkdirSync(name.endsWith('/') ? path : dirname(path), { recursive: true });
        if (!name.endsWith('/')) writeFileSync(path, bytes);
      }
      php("update_option('active_plugins', [...get_option('active_plugins'), 'fuzzy-search/fuzzy-search.php']);");
    },
    /** Does what WP-Cron would. */
    runCron() {
      php("do_action('fuzzy_search_read');", "define('DOING_CRON', true);");
    },
    /** What PHP has logged about the plugin. */
    warnings: () =>
      (existsSync(settings.WP_DEBUG_LOG) ? readFileSync(settings.WP_DEBUG_LOG, 'utf8') : '')
        .split('\n')
        .filter((line) => /PHP (Warning|Notice|Deprecated|Fatal).*plugins\/fuzzy-search|database error/.test(line)),
    async stop() {
      await Promise.all([stopPhp(), database.stop()]);
      rmSync(folder, { recursive: true });
    },
  };
}
