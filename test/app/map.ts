import type { Page } from "playwright-core";

export const mapOf = (page: Page) => page.getByRole("img", { name: "Map of" });

/** What the map holds of one look, with places in its pixels. */
async function drawn(page: Page, look: string) {
  await mapOf(page).locator(".layer-3 canvas").waitFor({ state: "attached" });
  return mapOf(page).evaluate(({ map }, wanted) => {
    map.renderSync();
    const toPixels = (places) =>
      typeof places[0] === "number" ? map.getPixelFromCoordinate(places) : places.flatMap(toPixels);
    return map.getAllLayers().flatMap((layer) => {
      if (layer.get("look") === wanted)
        return layer.get("plan").courses.map((lines) => ({ pixels: toPixels(lines) }));
      return (layer.getSource().getFeatures?.() ?? [])
        .filter((feature) => feature.get("look") === wanted)
        .flatMap((feature) =>
          feature.get("text")
            ? { text: feature.get("text") }
            : feature
                .getGeometry()
                .getCoordinates()
                .map((places) => ({
                  pixels: toPixels(places),
                  colour: feature.getStyle().getStroke()?.getColor(),
                  width: feature.getStyle().getStroke()?.getWidth(),
                })),
        );
    });
  }, look);
}

/** Each link or site of a look, as x and y by turns. */
export const drawnShapes = async (page: Page, look: string) =>
  (await drawn(page, look)).map(({ pixels }) => pixels);
export const drawnColours = async (page: Page, look: string) => [
  ...new Set((await drawn(page, look)).map(({ colour }) => colour)),
];
export const drawnWidths = async (page: Page, look: string) => [
  ...new Set((await drawn(page, look)).map(({ width }) => width)),
];
export const drawnNames = async (page: Page) => (await drawn(page, "name")).map(({ text }) => text);

export async function boundsOf(page: Page, look: string) {
  const xs = (await drawnShapes(page, look)).flat().filter((_, at) => at % 2 === 0);
  return { left: Math.min(...xs), width: Math.round(Math.max(...xs) - Math.min(...xs)) };
}

/** How many colours a layer's canvas really shows; the empty one has one. */
export const paintedColours = (page: Page, layer: string) =>
  mapOf(page)
    .locator(`.${layer} canvas`)
    .first()
    .evaluate(
      (canvas) =>
        new Set(
          new Uint32Array(
            canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer,
          ),
        ).size,
    );

export const middleOf = ([ax, ay, bx = ax, by = ay]: number[]) => ({ x: (ax + bx) / 2, y: (ay + by) / 2 });

export async function lasso(page: Page, corners: number[][]) {
  await mapOf(page).scrollIntoViewIfNeeded();
  const { x, y } = await mapOf(page).boundingBox();
  await page.mouse.move(x + corners[0][0], y + corners[0][1]);
  await page.mouse.down();
  for (const [across, down] of [...corners.slice(1), corners[0]])
    await page.mouse.move(x + across, y + down, { steps: 4 });
  await page.mouse.up();
}
