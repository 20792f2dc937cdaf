import { expect } from './support';

// These run in the page.

/** Of the button or, while that is in a closed menu, of the menu's own. */
function placeOfButton(name) {
  const buttons = (document.querySelector('dialog[open]') ?? document).querySelectorAll('button:enabled');
  const named = [...buttons].filter(
    (one) => (one.getAttribute('aria-label') ?? one.textContent.trim()) === name,
  );
  const shown = named.find((one) => one.offsetWidth > 0);
  const button = shown ?? named.at(0)?.closest('.menu')?.firstElementChild;
  if (!button) return null;
  button.scrollIntoView({ block: 'nearest' });
  const { left, top, width, height } = button.getBoundingClientRect();
  const place = { x: left + width / 2, y: top + height / 2 };
  return button.contains(document.elementFromPoint(place.x, place.y)) ? { place, isMenu: !shown } : null;
}

function placeOfVertex(vertex) {
  const container = document.querySelector('.canvas-picture');
  const { left, top } = container.getBoundingClientRect();
  const { x, y } = container._cyreg.cy.getElementById(`v${vertex}`).renderedPosition();
  return { x: left + x, y: top + y };
}

function chooseOption(label, value) {
  const select = [...document.querySelectorAll('select')].find(
    (one) => (one.getAttribute('aria-label') ?? one.labels[0]?.textContent) === label,
  );
  if (!select) return false;
  const isListed = [...select.options].some((option) => option.value === value);
  select.value = isListed ? value : 'more';
  return select.dispatchEvent(new Event('change', { bubbles: true })) && isListed;
}

function moveSlider(label, value) {
  const slider = document.querySelector(`input[aria-label="${label}"]`);
  // React ignores a value that is set through its own setter.
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider, value);
  slider.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Notes errors and every error message shown, and keeps each file that is offered for download. */
function observe() {
  const seen = (window.seen = { faults: [], files: [] });
  addEventListener('error', ({ message }) => seen.faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => seen.faults.push(String(reason)));
  new MutationObserver(() => {
    for (const { textContent } of document.querySelectorAll('[role=alert]'))
      if (!seen.faults.includes(textContent)) seen.faults.push(textContent);
  }).observe(document.body, { childList: true, subtree: true });
  // The page's policy lets nothing fetch a blob's address.
  const [blobs, create] = [new Map(), URL.createObjectURL];
  URL.createObjectURL = (blob) => [...blobs.set(create(blob), blob).keys()].at(-1);
  HTMLAnchorElement.prototype.click = function () {
    seen.files.push(blobs.get(this.href).text());
  };
}

/** Works the app in a user's words, as `Driver` does, in the browsers that Playwright cannot drive. */
export class Visitor {
  /** Presses fall left and right of a button's middle in turn: WebKit counts two on one spot as a double click. */
  aside = 4;

  constructor(readonly tab) {}

  run(code, ...values) {
    return this.tab.evaluate(`(${code})(...${JSON.stringify(values)})`);
  }

  poll(code, ...values) {
    return expect.poll(() => this.run(code, ...values), `${code.name} ${values}`);
  }

  /** Resolves to the first answer that is not null or false. */
  async until(code, ...values) {
    let answer;
    await expect
      .poll(async () => (answer = await this.run(code, ...values)), `${code.name} ${values}`)
      .toBeTruthy();
    return answer;
  }

  /** Loads a page by `go`, after making sure that the one it leaves has had no fault. */
  async load(go) {
    await this.expectNoFault();
    await go();
    await this.run(observe);
    await this.until(() => !!document.querySelector('nav'));
  }

  async expectNoFault() {
    expect(await this.run(() => window.seen?.faults ?? [])).toEqual([]);
  }

  async press(...names) {
    for (const name of names) {
      const { place, isMenu } = await this.until(placeOfButton, name);
      await this.tab.click({ ...place, x: place.x + (this.aside *= -1) });
      if (isMenu) await this.press(name);
    }
  }

  async click(vertex) {
    await this.tab.click(await this.run(placeOfVertex, vertex));
  }

  choose(label, value) {
    return this.until(chooseOption, label, value);
  }

  slide(label, value) {
    return this.run(moveSlider, label, value);
  }

  /** The text of a status that is not busy. */
  status(name) {
    return this.poll(
      (label) => document.querySelector(`[aria-label="${label}"]:not([aria-busy=true])`)?.textContent ?? '',
      name,
    );
  }

  chosen() {
    return this.poll(() =>
      document
        .querySelector('.canvas-picture')
        ?._cyreg?.cy.nodes('[roles *= "chosen"]')
        .map((node) => node.data('label'))
        .sort()
        .join(),
    );
  }

  labels() {
    return this.poll(() =>
      document
        .querySelector('.canvas-picture')
        ?._cyreg?.cy.nodes()
        .map((node) => node.data('label'))
        .join(),
    );
  }

  /** Types over a vertex's name, once that is open for typing. */
  async rename(name, text) {
    await this.until(
      (name) => document.activeElement.matches('[aria-label=Name]') && document.activeElement.value === name,
      name,
    );
    await this.tab.type(text);
  }

  drop(name, text) {
    return this.run(
      (name, text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      name,
      text,
    );
  }

  /** Gives a file to the open dialog's file field. */
  pick(name, text) {
    return this.run(
      (name, text) => {
        const input = document.querySelector('dialog input[type=file]');
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        input.files = transfer.files;
        input.dispatchEvent(new Event('change', { bubbles: true }));
      },
      name,
      text,
    );
  }

  async download(button) {
    await this.press(button);
    return this.until(() => window.seen.files.shift() ?? null);
  }
}
