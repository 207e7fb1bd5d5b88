import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { CHROMIUM, launch } from '../support/browser';
import { CORRECTED, normcheck, scratchFile, scratchPath, serve } from '../support/command';

const PASSWORD = 'a long password';
const HOSTILE = '<img src=x onerror=alert(1)>/50%';

/** The corrected building's first slab and beam, with two faults, one blank and one question left open. */
function submission() {
  const project = parse(readFileSync(CORRECTED, 'utf8'));
  project.name = 'Корпус А';
  project.checklist = project.checklist.filter(({ rule, element }) => !element && !rule.includes('frost'));
  project.checklist = project.checklist.filter(({ rule }) => /fire|concreting|stagger|end-slip|symmetry/.test(rule));
  project.defaults['composite-slab'].concrete.chlorides = null;
  project.elements = [
    { id: 'П1', kind: 'composite-slab', support: { deckEndBearing: 35 } },
    { id: HOSTILE, kind: 'composite-slab', concrete: { class: 'В20', chlorides: false } },
  ];
  return scratchFile('корпус.json', project);
}

(CHROMIUM ? describe : describe.skip)('in a browser', () => {
  const complaints = [];
  let server, browser, designer, reviewer;

  async function logIn(name, locale) {
    const page = await (await browser.newContext({ locale })).newPage();
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('dialog', (dialog) => complaints.push(dialog.message()));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on(
      'request',
      (request) => /^(data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || complaints.push(request.url()),
    );
    await page.goto(new URL('/', server.url).href);
    await page.locator('input:focus').waitFor();
    await page.keyboard.type(name);
    await page.keyboard.press('Tab');
    await page.keyboard.type(`${PASSWORD}\n`);
    await page.getByRole('link', { name, exact: true }).waitFor();
    return page;
  }

  beforeAll(async () => {
    const database = scratchPath('browser.sqlite');
    for (const role of ['designer', 'reviewer'])
      await normcheck(['user', 'add', role, '--role', role, '--database', database], { input: PASSWORD });
    [server, browser] = await Promise.all([serve(database, '--no-demo'), launch()]);
    [designer, reviewer] = [await logIn('designer', 'ru-RU'), await logIn('reviewer', 'en-GB')];
  });
  afterAll(() => Promise.all([browser.close(), server.stop()]));
  afterEach(() => expect(complaints).toEqual([]));

  const textOf = (locator) => locator.first().innerText();
  const tab = (page, name) => page.locator('.tabs').getByRole('link', { name }).click();
  const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click();

  test('a dropped file with a mistake shows its cell', async () => {
    const dataTransfer = await designer.evaluateHandle((csv) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([csv], 'Балки.csv'));
      return transfer;
    }, 'Нормы;СТО 0047-2005\nМарка;Пролёт, м\nБ1;шесть\n');
    await designer.locator('.drop').dispatchEvent('drop', { dataTransfer });
    expect(await textOf(designer.getByRole('alert').locator('tbody tr'))).toMatch(/B3\s+Б1\s+ожидается число/);
  });

  test('the designer uploads, and opens a violation by keyboard', async () => {
    await designer.locator('input[type=file]').setInputFiles(submission());
    expect(await textOf(designer.locator('.verdict'))).toContain('Не соответствует');
    await designer
      .getByRole('row', { name: /35 мм < 40 мм/ })
      .getByRole('button')
      .press('Enter');
    const drawing = await designer.getByRole('dialog').getByRole('img').getAttribute('src');
    expect(drawing).toContain('data:image/svg+xml');
    expect(await designer.getByRole('button', { name: 'Согласовать' }).count()).toBe(0);
    await designer.keyboard.press('Escape');
    expect(await textOf(designer.locator('tr:has(:focus)'))).toContain('35 мм < 40 мм');
  });

  test('the form re-checks as they type, and saving makes a revision to compare', async () => {
    await tab(designer, 'Элементы');
    await designer.getByRole('link', { name: /^П1/ }).click();
    const [bearing, live] = [designer.locator('[name="support.deckEndBearing"]'), designer.locator('.live')];
    await bearing.fill('6 кг');
    await designer.locator('[aria-invalid=true]').waitFor();
    expect(await designer.getByRole('button', { name: /Сохранить/ }).isDisabled()).toBe(true);
    await bearing.fill('4,5 см');
    await live.getByText('45 мм < 50 мм').waitFor();
    await bearing.fill('60');
    await designer.locator('.wanted [name="concrete.chlorides"]').selectOption('false');
    await designer.getByRole('button', { name: /Сохранить/ }).click();

    await designer.getByRole('button', { name: /Устранены/, pressed: true }).waitFor();
    expect(await textOf(designer.getByRole('row', { name: /35 мм < 40 мм/ }))).toMatch(/нарушение.*выполнено/s);
    expect(await textOf(designer.getByRole('row', { name: /support.deckEndBearing/ }))).toMatch(/35 мм\s+60 мм/);
  });

  test('the reviewer reads the working, answers, waives, signs off and downloads', async () => {
    await reviewer.reload();
    await reviewer.getByRole('link', { name: 'Корпус А' }).click();
    await tab(reviewer, 'Sign-off');
    expect(await textOf(reviewer.locator('.halves .notice'))).toContain('cannot be signed off yet');

    await tab(reviewer, 'Checklist');
    await reviewer.getByRole('textbox', { name: /those ticked \(2\)/ }).waitFor();
    for (let waiting; (waiting = await reviewer.locator('summary .badge.open').count()) > 0;) {
      await press(reviewer, 'Met');
      await reviewer
        .locator('summary .badge.open')
        .nth(waiting - 1)
        .waitFor({ state: 'detached' });
    }

    await tab(reviewer, 'Findings');
    await reviewer.getByRole('button', { name: /^All checks/ }).click();
    await reviewer.getByRole('combobox', { name: 'Element' }).fill('П1');
    await reviewer.getByRole('rowheader', { name: HOSTILE }).waitFor({ state: 'detached' });
    await reviewer
      .getByRole('row', { name: /10\.7\.2/ })
      .first()
      .click();
    await reviewer.locator('math mfrac').first().waitFor();
    await reviewer.keyboard.press('Escape');
    await reviewer.getByRole('combobox', { name: 'Element' }).fill('');

    await reviewer.getByRole('button', { name: 'Violations 1' }).click();
    await reviewer.locator('.opens').nth(1).waitFor({ state: 'detached' });
    await reviewer.getByRole('rowheader', { name: HOSTILE }).waitFor();
    await reviewer.locator('.opens').click();
    expect(await reviewer.getByRole('button', { name: 'Waive' }).isDisabled()).toBe(true);
    await reviewer.getByRole('textbox', { name: /Reason/ }).fill('Cores gave <b>27 MPa</b>');
    await press(reviewer, 'Waive');
    await reviewer.getByRole('button', { name: 'Withdraw the waiver' }).waitFor();
    await press(reviewer, 'Close');

    await tab(reviewer, 'Sign-off');
    await press(reviewer, 'Sign off');
    expect(await textOf(reviewer.locator('.verdict', { hasText: 'Signed off by reviewer' }))).toContain(
      'Accepted on waivers',
    );
    const [download] = await Promise.all([
      reviewer.waitForEvent('download'),
      reviewer.getByRole('link', { name: 'HTML' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(
      /ACCEPTED ON WAIVERS.*Signed off by reviewer.*Cores gave &#60;b/s,
    );
  });

  test('a suggestion is applied with one button', async () => {
    await designer.getByRole('link', { name: 'Проекты' }).click();
    await designer.locator('input[type=file]').setInputFiles(submission());
    await designer.getByRole('row', { name: /35 мм < 50 мм/ }).click();
    await designer
      .getByRole('listitem')
      .filter({ hasText: '35 мм → 50 мм' })
      .getByRole('button', { name: 'Применить' })
      .click();
    expect(await textOf(designer.getByRole('row', { name: /support.deckEndBearing/ }))).toMatch(/35 мм\s+50 мм/);
  });

  test("an edit that meets a colleague's is carried over, and an old file undoes neither", async () => {
    await designer.getByRole('link', { name: 'Проекты' }).click();
    await designer.locator('input[type=file]').setInputFiles(submission());
    await tab(designer, 'Элементы');
    await designer.getByRole('link', { name: /^П1/ }).click();
    await designer.locator('[name="support.deckEndBearing"]').fill('70');
    await reviewer.goto(designer.url());
    await reviewer.locator('[name="support.slabBearing"]').fill('110');
    await reviewer.getByRole('button', { name: /^Save/ }).click();
    await reviewer.getByRole('combobox', { name: 'Compare with' }).waitFor();

    await designer.getByRole('button', { name: /Сохранить/ }).click();
    await press(designer, 'Перенести мои правки в последнюю редакцию');
    await designer.getByRole('alert').waitFor({ state: 'detached' });
    await designer.getByRole('button', { name: /Сохранить/ }).click();
    await designer.getByRole('combobox', { name: 'Сравнить с' }).selectOption({ index: 1 });
    expect(await textOf(designer.getByRole('row', { name: /support.slabBearing/ }))).toContain('110 мм');
    expect(await textOf(designer.getByRole('row', { name: /support.deckEndBearing/ }))).toMatch(/35 мм\s+70 мм/);

    await press(designer, 'Загрузить новую редакцию');
    await designer.locator('input[type=file]').setInputFiles(submission());
    await designer.getByText('сохранены более поздние правки элементов: П1').waitFor();
  });

  test('an objection outlasts its element, and the reviewer returns the revision', async () => {
    await reviewer.goto(designer.url());
    await tab(reviewer, 'Checklist');
    await press(reviewer, 'Not met');
    await reviewer.locator('summary .badge.failed').waitFor();

    const project = JSON.parse(readFileSync(submission(), 'utf8'));
    await press(designer, 'Загрузить новую редакцию');
    await designer
      .locator('input[type=file]')
      .setInputFiles(scratchFile('без П1.json', { ...project, elements: project.elements.slice(1) }));
    await press(designer, 'Заменить, отменив эти правки');
    await designer.getByRole('heading', { name: 'Неснятые замечания эксперта' }).waitFor();
    expect(await designer.getByRole('button', { name: 'Снять замечание' }).count()).toBe(0);

    await reviewer.goto(designer.url());
    await reviewer.getByRole('textbox', { name: 'Why it no longer holds' }).fill('The slab is gone');
    await press(reviewer, 'Close it');
    await reviewer.getByRole('heading', { name: /objections/ }).waitFor({ state: 'detached' });
    await tab(reviewer, 'Sign-off');
    await reviewer.getByRole('textbox', { name: 'What must change' }).fill('Show the frost grade');
    await press(reviewer, 'Return the revision');
    await reviewer.getByText(/Returned by reviewer.*Show the frost grade/).waitFor();
  });

  test('the project is renamed, shared, downloaded and archived', async () => {
    const [download] = await Promise.all([
      designer.waitForEvent('download'),
      designer.getByRole('link', { name: 'YAML' }).click(),
    ]);
    expect(parse(readFileSync(await download.path(), 'utf8')).elements).toMatchObject([{ id: HOSTILE }]);
    await press(designer, 'Проект…');
    await designer.getByRole('textbox', { name: 'Новое название' }).fill('Корпус Б');
    await press(designer, 'Переименовать');
    await designer.getByRole('textbox', { name: 'Имя пользователя' }).fill('reviewer');
    await press(designer, 'Открыть доступ');
    await designer.getByRole('button', { name: 'Закрыть доступ' }).waitFor();
    await press(designer, 'В архив');
    await designer.getByRole('button', { name: 'Вернуть из архива' }).waitFor();
    await designer.keyboard.press('Escape');
    await designer.getByRole('link', { name: 'Проекты' }).click();
    await press(designer, 'Архив');
    expect(await textOf(designer.getByRole('row', { name: /Корпус Б/ }))).toContain('возвращён на доработку');
  });

  test('with no accounts, the page asks who signs', async () => {
    const own = await serve(scratchPath('alone.sqlite'), '--no-demo');
    const page = await (await browser.newContext({ locale: 'en-GB' })).newPage();
    try {
      await page.goto(new URL('/', own.url).href);
      await page.locator('input[type=file]').setInputFiles(CORRECTED);
      await tab(page, 'Sign-off');
      expect(await page.getByRole('button', { name: 'Sign off' }).isDisabled()).toBe(true);
      await page.getByRole('textbox', { name: "The signer's name" }).fill('Chief engineer');
      await press(page, 'Sign off');
      await page.locator('.verdict', { hasText: 'Signed off by Chief engineer' }).waitFor();
    } finally {
      await own.stop();
    }
  });

  test('a column that names no field is mapped on the page', async () => {
    await designer.goto(new URL('/', server.url).href);
    const buffer = Buffer.from('Нормы;СТО 0047-2005\nМарка;H пл., см;Бригада\nП1;15;3\n');
    await designer.locator('input[type=file]').setInputFiles({ name: 'Плиты.csv', mimeType: 'text/csv', buffer });
    await designer.getByRole('combobox', { name: /^H пл/ }).selectOption('thickness');
    await designer.getByRole('combobox', { name: /^Бригада/ }).selectOption({ label: 'пропустить столбец' });
    await press(designer, 'Загрузить с этим выбором');
    expect(await textOf(designer.getByText('В файле не прочитаны'))).toContain('Бригада');
  });

  test('a deck is selected, and its tables are drawn', async () => {
    await designer.getByRole('link', { name: 'Подбор' }).click();
    await designer.getByRole('textbox', { name: /нагрузка/ }).fill('3,5');
    await press(designer, 'Подобрать');
    expect(await textOf(designer.getByRole('rowheader').first())).toMatch(/кг\/м².*плита \d+ мм/);
    await designer.getByRole('link', { name: 'Таблицы' }).click();
    await press(designer, 'Настил покрытия');
    await press(designer, 'Рассчитать');
    await designer.getByRole('img', { name: /Н75-750/ }).waitFor();
    expect(await designer.locator('.span-table tbody tr').count()).toBe(3);
  });

  test('the rules can be searched in either language, and logging out closes the page', async () => {
    await reviewer.getByRole('link', { name: 'Rules' }).click();
    await reviewer.getByRole('searchbox').fill('anchor-deck-edge');
    await reviewer.locator('summary').first().click();
    await press(reviewer, 'Русский');
    expect(await textOf(reviewer.locator('details', { hasText: /Требование.*диаметр/ }))).toContain('1,5');
    await reviewer.getByRole('link', { name: 'reviewer' }).click();
    await press(reviewer, 'Выйти');
    await reviewer.getByRole('heading', { name: 'Вход' }).waitFor();
  });
});
