import { expect, type Locator, type Page } from '@playwright/test'
import { PNG } from 'pngjs'

/** A page with widgets, found as a user finds them: by their labels. */
export class Screen {
  constructor(readonly page: Page) {}

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true })
  }

  control(label: string): Locator {
    return this.page.getByLabel(label, { exact: true })
  }

  monitor(name: string): Locator {
    return this.page.getByRole('status', { name, exact: true })
  }

  /** Its accessible name tells each pen's last point. */
  plot(name: string): Locator {
    return this.page.getByRole('figure', { name, exact: true }).getByRole('img')
  }

  get view(): Locator {
    return this.page.getByRole('img', { name: 'View', exact: true })
  }

  async press(name: string): Promise<void> {
    await this.button(name).click()
  }

  async number(monitor: string): Promise<number> {
    return Number((await this.monitor(monitor).textContent()) || NaN)
  }

  /** The view's pixels, for a view that is not painted by WebGL. */
  picture(): Promise<string> {
    return this.view.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL())
  }

  /** The colours on the screen, as `red green blue`, at shares of the view's width and height. */
  async colorsAt(places: [across: number, down: number][]): Promise<string[]> {
    const { width, height, pixels } = await this.pixels()
    return places.map(([across, down]) => {
      const start = 4 * (Math.floor(down * height) * width + Math.floor(across * width))
      return pixels.subarray(start, start + 3).join(' ')
    })
  }

  async pixels(): Promise<{ width: number; height: number; pixels: Uint8Array }> {
    const { width, height, data } = PNG.sync.read(await this.view.screenshot())
    return { width, height, pixels: data }
  }
}

export class Console extends Screen {
  private questions = 0

  get commandOutput(): Locator {
    return this.page.getByRole('log', { name: 'Command output' })
  }

  get students(): Locator {
    return this.page.getByRole('list', { name: 'Students' }).getByRole('listitem')
  }

  get dialog(): Locator {
    return this.page.getByRole('dialog')
  }

  /** Each model names its own. */
  get tickCounter(): Locator {
    return this.page.locator('#ticks')
  }

  async ticks(): Promise<number> {
    return Number(await this.tickCounter.textContent())
  }

  async studentUrl(): Promise<string> {
    return (await this.page.getByRole('link', { name: '/join/' }).getAttribute('href')) ?? ''
  }

  async openTab(name: string): Promise<void> {
    await this.page.getByRole('tab', { name }).click()
  }

  async start(foreverButton: string): Promise<void> {
    await this.press(foreverButton)
    await expect(this.button(foreverButton)).toHaveAttribute('aria-pressed', 'true')
  }

  async stop(foreverButton: string): Promise<void> {
    await this.press(foreverButton)
    await expect(this.button(foreverButton)).toHaveAttribute('aria-pressed', 'false')
  }

  /** Types a line in the Command Center, and does not wait for it. */
  async type(code: string): Promise<void> {
    const line = this.page.getByRole('textbox', { name: 'Command Center' })
    await line.fill(code)
    await line.press('Enter')
  }

  /** Runs commands, then gives a reporter's value as `print` shows it. */
  async report(reporter: string, commandsFirst = ''): Promise<string> {
    const mark = `answer ${++this.questions}=`
    await this.type(`${commandsFirst} print (word "${mark}" (${reporter}))`)
    const answer = new RegExp(`^${mark}(.*)$`, 'm')
    await expect(this.commandOutput).toHaveText(answer)
    return answer.exec((await this.commandOutput.textContent()) ?? '')![1]
  }

  async run(commands: string): Promise<void> {
    await this.report('true', commands)
  }

  async expectReport(reporter: string, value: string): Promise<void> {
    await expect.poll(() => this.report(reporter)).toBe(value)
  }
}
