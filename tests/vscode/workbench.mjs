// VS Code as a user sees it: keys in, text on the screen out.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { root } from '../e2e/program.mjs';
import { onPath, startCodeServer } from './code-server.mjs';

const patienceMs = 30_000;

const calmSettings = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'window.commandCenter': false,
  'breadcrumbs.enabled': false,
  'editor.fontSize': 16,
  'editor.occurrencesHighlight': 'off',
  'workbench.activityBar.location': 'hidden',
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'chat.commandCenter.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
};

export const exercise = (name) => readFileSync(path.join(root, 'tests/data/exercises', `${name}.cfg`), 'utf8');

/** Repeats the attempt until it stops throwing. */
export async function eventually(attempt) {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await sleep(100);
    }
  }
}

export class Workbench {
  static async open({ files, settings = {}, asksForTrust = false }) {
    const bench = new Workbench();
    bench.scratch = mkdtempSync(path.join(tmpdir(), 'cfgls-vscode-'));
    bench.write('../data/User/settings.json', JSON.stringify({ ...calmSettings, ...settings }));
    for (const [name, text] of Object.entries(files)) {
      bench.write(name, text);
    }
    bench.host = await startCodeServer(bench.scratch, { asksForTrust });
    bench.browser = await chromium.launch({
      executablePath: onPath('chromium'),
      args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    bench.page = await bench.browser.newPage({
      viewport: { width: 1200, height: 760 },
      locale: 'en-US',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    bench.page.setDefaultTimeout(patienceMs);
    await bench.page.goto(`${bench.host.address}?folder=${bench.pathOf('.')}`);
    await bench.page
      .locator('.explorer-item')
      .first()
      .waitFor({ timeout: 3 * patienceMs });
    await bench.command('View: Toggle Primary Side Bar Visibility');
    return bench;
  }

  async close() {
    await this.browser.close();
    await this.host.stop();
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }

  /** A failure leaves a screenshot, and does not spoil the next scenario. */
  async attempt(name, run) {
    try {
      await run();
    } catch (error) {
      await this.screenshot(`failed ${name}`);
      throw error;
    } finally {
      await this.closeAll();
    }
  }

  pathOf(name) {
    return path.join(this.scratch, 'course', name);
  }

  write(name, text) {
    mkdirSync(path.dirname(this.pathOf(name)), { recursive: true });
    writeFileSync(this.pathOf(name), text);
  }

  read(name) {
    return readFileSync(this.pathOf(name), 'utf8');
  }

  /** The editor that has or last had the focus. */
  get editor() {
    return this.page.locator('.editor-group-container.active .editor-instance > .monaco-editor');
  }

  get panel() {
    return this.page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  async type(text) {
    await this.page.keyboard.type(text);
  }

  /** Waits until some element of the selector shows the text. */
  async sees(selector, text) {
    await this.page.locator(selector).filter({ hasText: text, visible: true }).first().waitFor();
  }

  /** Chooses in the list at the top of the window. */
  async pick(label, options) {
    await this.page.locator('.quick-input-list .monaco-list-row').filter({ hasText: label }).first().click(options);
    // Left there, the pointer would open hovers of its own.
    await this.page.mouse.move(0, 0);
  }

  /** Opens that list with a key, searches it and chooses. */
  async choose(key, query, label) {
    await eventually(async () => {
      await this.press('Escape', key);
      await this.page.locator('.quick-input-box input').fill(query, { timeout: 2000 });
      await this.pick(label, { timeout: 2000 });
    });
  }

  command(title) {
    return this.choose('F1', `>${title}`, title);
  }

  async openFile(name) {
    await this.choose('Control+p', this.pathOf(name), name);
    await this.page.locator(`.editor-group-container.active .monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  async goTo(line, column) {
    await this.press('Control+g');
    await this.page.locator('.quick-input-box input').fill(`:${line}:${column}`);
    await this.sees('.quick-input-list', `line ${line}`);
    await this.press('Enter');
    await this.sees('#status\\.editor\\.selection', `Ln ${line}, Col ${column}`);
  }

  /** The lines on the screen. */
  async text() {
    const lines = await this.editor
      .locator('.view-lines > .view-line')
      .evaluateAll((elements) =>
        elements.sort((a, b) => a.offsetTop - b.offsetTop).map((element) => element.textContent),
      );
    return lines.join('\n').replaceAll('\u00a0', ' ');
  }

  async showsText(expected) {
    await eventually(async () => assert.equal(await this.text(), expected));
  }

  async squiggles(severity, count) {
    await eventually(async () => assert.equal(await this.editor.locator(`.squiggly-${severity}`).count(), count));
  }

  /** Waits until the hover at the cursor says it. */
  async hover(text) {
    await eventually(async () => {
      await this.press('Escape', 'Control+k', 'Control+i');
      await this.page.locator('.monaco-hover').filter({ hasText: text, visible: true }).waitFor({ timeout: 2000 });
    });
  }

  /** Opens the menu of Ctrl+. and returns the row with this title. */
  async menuRow(title) {
    const row = this.page.locator('.action-widget .monaco-list-row').filter({ hasText: title }).first();
    await eventually(async () => {
      await this.press('Escape', 'Control+.');
      await row.waitFor({ timeout: 2000 });
    });
    return row;
  }

  async chooseInMenu(title) {
    await eventually(async () => {
      const row = await this.menuRow(title);
      // The menu ignores the pointer until it has moved.
      await row.hover({ force: true, timeout: 2000 });
      await row.click({ timeout: 2000 });
    });
  }

  async applyFromMenu(title) {
    const before = await this.text();
    await this.chooseInMenu(title);
    await eventually(async () => assert.notEqual(await this.text(), before));
  }

  /** Saves the file and returns what is then on the disk. */
  async save(name) {
    await this.press('Control+s');
    await this.page.locator('.editor-group-container.active .tab.active:not(.dirty)').waitFor();
    return this.read(name);
  }

  /** Replaces the workspace's settings, in the editor, since VS Code here watches no files. */
  async changeSettings(settings) {
    await this.command('Preferences: Open Workspace Settings (JSON)');
    await this.page.locator('.monaco-editor.focused[data-uri$="settings.json"]').waitFor();
    await this.paste(JSON.stringify(settings));
    await this.page.locator('.tab.active.dirty').filter({ hasText: 'settings.json' }).waitFor();
    await this.press('Control+s');
    const tab = this.page.locator('.tab.active:not(.dirty)').filter({ hasText: 'settings.json' });
    // A command starts with Escape, which would dismiss a notification that the new settings have raised.
    await tab.getByRole('button', { name: /^Close/ }).click();
    await tab.waitFor({ state: 'detached' });
    await this.page.mouse.move(0, 0);
  }

  /** Replaces the whole text. */
  async paste(text) {
    await this.page.evaluate((value) => navigator.clipboard.writeText(value), text);
    await this.press('Control+a', 'Control+v');
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async closeAll() {
    await this.press('Escape');
    while ((await this.page.locator('.tab.dirty').count()) > 0) {
      const count = await this.page.locator('.tab.dirty').count();
      await this.page.locator('.tab.dirty').first().click();
      await this.command('View: Revert and Close Editor');
      await eventually(async () => assert.ok((await this.page.locator('.tab.dirty').count()) < count));
    }
    await this.command('View: Close All Editors');
  }

  /** Screenshots go to build/screenshots, for people to look at once the last decorations are drawn. */
  async screenshot(name, clip) {
    await sleep(300);
    const file = path.join(root, 'build/screenshots', `${name}.png`);
    await this.page.screenshot({ path: file, clip, animations: 'disabled' });
  }
}
