import { expectAccessible } from './support/accessibility.ts'
import { pretendGpu } from './support/graphics.ts'
import { expect, PHONE, test } from './support/test.ts'

const STUDENT_PAGE_BUDGET = 250_000

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious, in ${colorScheme}`, async ({ school }) => {
    const page = await school.newPage({ colorScheme })
    await page.goto(school.url)
    await expect(page.getByRole('button', { name: 'Outbreak' }).first()).toBeVisible()
    await expectAccessible(page)

    const teacher = await school.hostSample('Outbreak', page)
    const phone = await school.newPage({ ...PHONE, colorScheme })
    await phone.goto(await teacher.studentUrl())
    await expectAccessible(phone)
    await school.join(teacher, 'Ada', phone)
    await expectAccessible(phone)

    await teacher.run('hubnet-broadcast-message "Hello"')
    await expectAccessible(page)
    await teacher.openTab('Info')
    await expect(page.getByRole('article')).toBeVisible()
    await expectAccessible(page)
  })
}

test('the student page is small, Pixi and the font included', async ({ school }) => {
  const teacher = await school.hostSample('Outbreak')
  const page = await pretendGpu(await school.newPage(PHONE))
  await school.join(teacher, 'Ada', page)
  const transfers = (): Promise<{ name: string; size: number }[]> =>
    page.evaluate(() =>
      performance
        .getEntries()
        .flatMap((entry) =>
          entry instanceof PerformanceResourceTiming ? { name: entry.name, size: entry.transferSize } : [],
        ),
    )
  await expect.poll(async () => JSON.stringify(await transfers())).toMatch(/pixi/)
  const total = (await transfers()).reduce((sum, { size }) => sum + size, 0)
  test.info().annotations.push({ type: 'bytes', description: String(total) })
  expect(total).toBeLessThan(STUDENT_PAGE_BUDGET)
})
