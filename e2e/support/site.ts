import { randomUUID } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { type BrowserContextOptions, expect, type Locator } from '@playwright/test'
import { expectAccessible } from './accessibility.ts'
import { Screen } from './screens.ts'
import type { ModelFile, School } from './test.ts'

export const PASSWORD = 'correct horse'

/** Someone at the site's pages, who finds things by their labels. */
export class Visitor extends Screen {
  readonly email = `${randomUUID()}@example.org`

  static async arrive(school: School, options?: BrowserContextOptions): Promise<Visitor> {
    return new Visitor(await school.newPage({ baseURL: school.url, ...options }))
  }

  static async withAccount(school: School, name: string, options?: BrowserContextOptions): Promise<Visitor> {
    const visitor = await Visitor.arrive(school, options)
    const data = { name, email: visitor.email, password: PASSWORD }
    await expect(await visitor.page.request.post('/api/users', { data })).toBeOK()
    return visitor
  }

  get title(): Locator {
    return this.page.getByRole('heading', { level: 1 })
  }

  get dialog(): Locator {
    return this.page.getByRole('dialog')
  }

  section(name: string): Locator {
    return this.page.getByRole('region', { name, exact: true })
  }

  items(list: string): Locator {
    return this.page.getByRole('list', { name: list, exact: true }).getByRole('listitem')
  }

  link(name: string | RegExp): Locator {
    return this.page.getByRole('link', { name, exact: true })
  }

  async follow(name: string | RegExp): Promise<void> {
    await this.link(name).click()
  }

  async openTab(name: string): Promise<void> {
    const tab = this.page.getByRole('navigation', { name: 'This model' }).getByRole('link', { name })
    await tab.click()
    await expect(tab).toHaveAttribute('aria-current', 'page')
  }

  async fill(values: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) await this.control(label).fill(value)
  }

  async choose(question: string, answer: string): Promise<void> {
    await this.page.getByRole('group', { name: question }).getByLabel(answer).check()
  }

  /** Presses a dialog's button, and waits for the dialog to close. */
  async confirm(name: string): Promise<void> {
    await this.dialog.getByRole('button', { name, exact: true }).click()
    await expect(this.dialog).toBeHidden()
  }

  async download(link: string | RegExp): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.follow(link)])
    return readFile(await download.path())
  }

  /** Uploads by the API, and gives the model's path. */
  async publish(file: ModelFile, fields: Record<string, string>): Promise<string> {
    const reply = await this.page.request.post('/api/models', { multipart: { file, visibility: 'public', ...fields } })
    await expect(reply).toBeOK()
    return `/models/${((await reply.json()) as { id: string }).id}`
  }

  /** The page passes axe and fits a phone. With SCREENSHOTS set to a folder, it is saved there for a person to see. */
  async inspect(name: string): Promise<void> {
    const { page } = this
    const usual = page.viewportSize()!
    await expectAccessible(page)
    await this.screenshot(name)
    await page.setViewportSize({ width: 360, height: 740 })
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
    await this.screenshot(`${name}-phone`)
    await page.setViewportSize(usual)
  }

  private async screenshot(name: string): Promise<void> {
    const folder = process.env.SCREENSHOTS
    if (folder)
      await this.page.screenshot({ path: join(folder, `${name}.png`), fullPage: !(await this.dialog.count()) })
  }
}
