import { execFileSync } from 'node:child_process'
import {
  createReadStream,
  createWriteStream,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { fileURLToPath } from 'node:url'
import { brotliDecompressSync, createBrotliDecompress } from 'node:zlib'
import { type Browser, chromium, type LaunchOptions, type Page } from 'playwright-core'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const CACHE = fileURLToPath(new URL('../../node_modules/.cache', import.meta.url))
const ARGS = [
  '--disable-background-networking',
  // No page under test can reach a host by any other name.
  '--host-resolver-rules=MAP *.internal 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
]

/** Starts the Chromium named by CHROMIUM_PATH, else one on PATH, else the packaged one. */
export async function launchBrowser(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM_PATH || findOnPath()
  const options = executablePath ? { executablePath } : await packagedChromium()
  return chromium.launch({ ...options, args: ARGS })
}

/** On the PDS's OAuth pages: signs in if asked to, approves, and waits to be sent back. */
export function approveAtPds(page: Page, account: { password: string }): Promise<void> {
  return answerAtPds(page, account, /^Authorize$/)
}

export function denyAtPds(page: Page, account: { password: string }): Promise<void> {
  return answerAtPds(page, account, /^Deny/)
}

async function answerAtPds(page: Page, account: { password: string }, name: RegExp): Promise<void> {
  const password = page.locator('input[name=password]')
  const answer = page.getByRole('button', { name })
  await password.or(answer).first().waitFor()
  const pds = new URL(page.url()).origin
  if (await password.isVisible()) {
    await password.fill(account.password)
    await page.getByRole('button', { name: 'Sign in', exact: true }).click()
  }
  await answer.click()
  await page.waitForURL((url) => url.origin !== pds)
}

function findOnPath(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

async function packagedChromium(): Promise<LaunchOptions> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    // The package holds only a Linux x64 build, so look where Chrome installs itself.
    return { channel: 'chrome' }
  }
  const entry = realpathSync(fileURLToPath(import.meta.resolve('@sparticuz/chromium')))
  const archives = join(dirname(entry), '..', 'bin')
  const home = join(CACHE, `chromium-${statSync(join(archives, 'chromium.br')).size}`)
  if (!existsSync(home)) await unpack(archives, home)
  const libraries = [join(home, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter)
  return {
    executablePath: join(home, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_FILE: join(home, 'fonts.conf') },
  }
}

/** Unpacks aside and renames, so that test files starting together never see half a browser. */
async function unpack(archives: string, home: string): Promise<void> {
  mkdirSync(CACHE, { recursive: true })
  const draft = mkdtempSync(`${home}-`)
  try {
    await pipeline(
      createReadStream(join(archives, 'chromium.br')),
      createBrotliDecompress({ chunkSize: 2 ** 20 }),
      createWriteStream(join(draft, 'chromium'), { mode: 0o755 }),
    )
    for (const name of ['al2023', 'swiftshader', 'fonts']) {
      const input = brotliDecompressSync(readFileSync(join(archives, `${name}.tar.br`)))
      execFileSync('tar', ['-xf', '-', '-C', draft], { input })
    }
    writeFileSync(join(draft, 'fonts.conf'), FONT_CONFIG)
    renameSync(draft, home)
  } catch (error) {
    if (!existsSync(home)) throw error
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
}

const FONT_CONFIG = `<fontconfig>
  <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`
