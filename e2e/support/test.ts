import { type BrowserContext, type BrowserContextOptions, test as base, expect, type Page } from '@playwright/test'
import { hasLibrary, LIBRARY, type RunningBale, startBale } from './bale.ts'
import { Console, Screen } from './screens.ts'

export { expect }

export const PHONE: BrowserContextOptions = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true }

export interface ModelFile {
  name: string
  mimeType: string
  buffer: Buffer
}

/** People at the server, each with a browser of their own. Any script error or breach of the CSP fails the test. */
export interface School {
  url: string
  newPage(options?: BrowserContextOptions): Promise<Page>
  /** Opens the home page and gives it a file, or the path of one. */
  upload(file: string | ModelFile, page?: Page): Promise<Page>
  host(file: string | ModelFile, page?: Page): Promise<Console>
  /** Waits for the room that a page is opening. */
  consoleOn(page: Page): Promise<Console>
  hostSample(title: string, page?: Page): Promise<Console>
  join(teacher: Console, name: string, page?: Page): Promise<Screen>
  /** Ada, Bo and Cy, the last on a phone. */
  joinThree(teacher: Console): Promise<Screen[]>
}

export const test = base.extend<{ school: School }, { bale: RunningBale; serverUrl: string }>({
  bale: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const bale = await startBale(
        ['serve', '--max-rooms', '200', '--nice', '0', ...(hasLibrary ? ['--library', LIBRARY] : [])],
        ['Ready'],
      )
      await use(bale)
      await bale.stop()
    },
    { scope: 'worker' },
  ],
  serverUrl: [({ bale }, use) => use(bale.urls[0]), { scope: 'worker' }],

  school: async ({ browser, serverUrl, viewport }, use) => {
    const contexts: BrowserContext[] = []
    const consoleUrls: string[] = []
    const faults: string[] = []

    async function consoleOn(page: Page): Promise<Console> {
      await expect(page.getByRole('button', { name: 'Close room' })).toBeVisible()
      consoleUrls.push(page.url())
      return new Console(page)
    }

    async function homePage(given?: Page): Promise<Page> {
      const page = given ?? (await school.newPage())
      await page.goto(serverUrl)
      return page
    }

    const school: School = {
      url: serverUrl,
      consoleOn,
      async newPage(options) {
        const context = await browser.newContext({ viewport, ...options })
        contexts.push(context)
        await context.addInitScript(withoutSecureContext)
        const page = await context.newPage()
        page.on('pageerror', (error) => faults.push(error.stack ?? error.message))
        page.on('console', (message) => {
          if (/Content Security Policy|could not be|without the GPU|PixiJS Warning/.test(message.text()))
            faults.push(message.text())
        })
        return page
      },
      async upload(file, given) {
        const page = await homePage(given)
        await page.getByLabel('Open a model file').setInputFiles(file)
        return page
      },
      host: async (file, page) => consoleOn(await school.upload(file, page)),
      async hostSample(title, given) {
        const page = await homePage(given)
        await page.getByRole('button', { name: title }).first().click()
        return consoleOn(page)
      },
      async join(teacher, name, given) {
        const page = given ?? (await school.newPage())
        await page.goto(await teacher.studentUrl())
        await page.getByLabel('Your name').fill(name)
        await page.getByRole('button', { name: 'Join' }).click()
        await expect(page.getByRole('button', { name: 'Leave' })).toBeVisible()
        return new Screen(page)
      },
      joinThree: async (teacher) => [
        await school.join(teacher, 'Ada'),
        await school.join(teacher, 'Bo'),
        await school.join(teacher, 'Cy', await school.newPage(PHONE)),
      ],
    }

    await use(school)
    for (const context of contexts) await context.close()
    for (const url of consoleUrls) await closeRoom(new URL(url))
    expect(faults).toEqual([])
  },
})

/** Loopback counts as secure, but a school's plain HTTP does not. */
function withoutSecureContext(): void {
  Reflect.deleteProperty(Crypto.prototype, 'randomUUID')
  Reflect.deleteProperty(Crypto.prototype, 'subtle')
  Reflect.deleteProperty(Navigator.prototype, 'clipboard')
}

/** A room outlives its tab, and would slow the tests that follow. */
async function closeRoom({ origin, pathname, hash }: URL): Promise<void> {
  const headers = { authorization: `Bearer ${hash.slice(1)}` }
  await fetch(origin + pathname.replace('/host/', '/api/rooms/'), { method: 'DELETE', headers })
}
