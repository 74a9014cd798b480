import { readFile } from 'node:fs/promises'
import { expect, type Locator, type Page } from '@playwright/test'
import { Console } from './screens.ts'
import type { ModelFile, School } from './test.ts'

/** By label: a boolean sets a checkbox, a list chooses its one option, and text is typed. */
export type Fields = Record<string, string | boolean | [option: string]>

/** A console, with what an author does in it. */
export class Author extends Console {
  static async ofNewModel(school: School, given?: Page): Promise<Author> {
    const page = given ?? (await school.newPage())
    await page.goto(school.url)
    await page.getByRole('button', { name: 'New model' }).click()
    return new Author((await school.consoleOn(page)).page)
  }

  static async of(school: School, file: string | ModelFile, page?: Page): Promise<Author> {
    return new Author((await school.host(file, page)).page)
  }

  /** By way of the File menu, as the tutorials begin. */
  static async ofLibraryModel(school: School, title: string): Promise<Author> {
    const author = await Author.ofNewModel(school)
    const { page } = author
    await author.choose('File', 'Models library')
    await page.getByRole('searchbox', { name: 'Search the library' }).fill(title)
    await page.getByRole('button', { name: title, exact: true }).click()
    await school.consoleOn(page)
    return author
  }

  get sheet(): Locator {
    return this.page.getByRole('application', { name: 'Widgets' })
  }

  get code(): Locator {
    return this.page.getByRole('textbox', { name: 'Code', exact: true })
  }

  /** A widget that is being edited, such as `Slider number`. */
  frame(name: string): Locator {
    return this.sheet.getByRole('button', { name, exact: true })
  }

  agentMonitor(agent: string): Locator {
    return this.page.getByRole('region', { name: agent, exact: true })
  }

  agentField(agent: string, name: string): Locator {
    return this.agentMonitor(agent).getByRole('textbox', { name, exact: true })
  }

  /** Opens a menu, and follows the items. */
  async choose(menu: string, ...items: string[]): Promise<void> {
    await this.button(menu).click()
    for (const name of items) {
      await this.page
        .locator('[role^=menuitem]')
        .filter({ has: this.page.getByText(name, { exact: true }) })
        .click()
    }
  }

  async fill(fields: Fields, within = this.dialog): Promise<void> {
    for (const [label, value] of Object.entries(fields)) {
      const field = within.getByLabel(label, { exact: true })
      if (typeof value === 'boolean') await field.setChecked(value)
      else if (typeof value === 'string') await this.retype(field, value)
      else await field.selectOption({ label: value[0] })
    }
  }

  /** Typing over coloured text makes Chromium try an inline style of its own, which the page's policy reports. */
  async retype(field: Locator, text: string): Promise<void> {
    await field.press('ControlOrMeta+a')
    await this.page.keyboard.press('Backspace')
    await this.page.keyboard.insertText(text)
  }

  async confirm(fields: Fields = {}): Promise<void> {
    await this.fill(fields)
    await this.dialog.getByRole('button', { name: 'OK' }).click()
    await expect(this.dialog).toBeHidden()
  }

  async add(kind: string, fields: Fields): Promise<void> {
    await this.choose('Add', kind)
    await this.confirm(fields)
  }

  /** Edits the interface, and goes back to using it once the room has the edits. */
  async editing(edits: () => Promise<void>): Promise<void> {
    if (await this.button('Edit the interface').isVisible()) await this.press('Edit the interface')
    await edits()
    await this.press('Done editing')
    await this.settled()
  }

  async writeCode(code: string): Promise<void> {
    await this.openTab('Code')
    await this.retype(this.code, code)
    await this.openTab('Interface')
    await this.settled()
  }

  /** Waits until the room has answered every edit. */
  async settled(): Promise<void> {
    await expect(this.page.locator('#panel-Interface > [aria-busy=true]')).toHaveCount(0)
  }

  /** In pixels on the screen, from the middle of `from`. */
  async drag(from: Locator, across: number, down: number): Promise<void> {
    const { x, y, width, height } = (await from.boundingBox())!
    await this.dragBetween([x + width / 2, y + height / 2], [x + width / 2 + across, y + height / 2 + down])
  }

  async dragBetween(from: [number, number], to: [number, number]): Promise<void> {
    const { mouse } = this.page
    await mouse.move(...from)
    await mouse.down()
    await mouse.move(...to, { steps: 2 })
    await mouse.up()
  }

  /** The file that these items of the File menu give. */
  async download(...items: string[]): Promise<ModelFile & { text: string }> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.choose('File', ...items)])
    const buffer = await readFile(await download.path())
    return { name: download.suggestedFilename(), mimeType: 'application/octet-stream', buffer, text: String(buffer) }
  }

  /** Gives a file to these items of the File menu. */
  async upload(file: ModelFile, ...items: string[]): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.choose('File', ...items)])
    await chooser.setFiles({ name: file.name, mimeType: file.mimeType, buffer: file.buffer })
  }
}
