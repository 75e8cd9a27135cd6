import type { BrowserContext, Page } from "playwright-core";

export const WINDOW = { width: 1440, height: 900 };

/** Tabs that are wiped and used again, since a new one must start a process and compile every script anew. */
export class Tabs {
  private readonly spare: Page[] = [];

  /** `blank` is an address of the same origin that runs no script. */
  constructor(
    private readonly profile: BrowserContext,
    private readonly blank: string,
  ) {}

  async take() {
    return this.spare.pop() ?? this.profile.newPage();
  }

  async giveBack(page: Page) {
    if (page.isClosed()) return;
    await page.removeAllListeners(undefined, { behavior: "ignoreErrors" });
    await page.unrouteAll({ behavior: "ignoreErrors" });
    await page.goto(this.blank);
    const session = await this.profile.newCDPSession(page);
    await Promise.all([
      session.send("Page.resetNavigationHistory"),
      page.evaluate("sessionStorage.clear()"),
      page.setViewportSize(WINDOW),
      page.emulateMedia({ media: null, colorScheme: "light", forcedColors: null }),
      page.mouse.move(0, 0),
    ]);
    await session.detach();
    this.spare.push(page);
  }
}
