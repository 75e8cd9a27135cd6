const SVG = "http://www.w3.org/2000/svg";
const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "font-family",
  "font-size",
  "font-weight",
];
const MARGIN = 16;
/** Pixels of a PNG for each one on the screen: sharp on a projector and on paper. */
const DENSITY = 3;

/** A chart on the page as an SVG file that needs no style sheet. */
export function chartAsSvg(chart: SVGSVGElement, title: string, caption: string): Blob {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  const twins = copy.querySelectorAll("*");
  chart.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(element);
    twins[index]!.removeAttribute("style");
    for (const name of PAINT) twins[index]!.setAttribute(name, style.getPropertyValue(name));
  });
  copy.querySelectorAll("[data-screen-only], .recharts-tooltip-cursor").forEach((part) => part.remove());

  const page = getComputedStyle(chart);
  const width = chart.clientWidth;
  const font = { x: MARGIN, "font-family": page.fontFamily, fill: page.getPropertyValue("--text") };
  let y = MARGIN / 2;
  const write = (words: string, size: number, weight: number): SVGElement[] =>
    wrap(words, `${weight} ${size}px ${page.fontFamily}`, width - 2 * MARGIN).map((line) =>
      element("text", { ...font, y: (y += size + 5), "font-size": size, "font-weight": weight }, line),
    );
  const heading = [...write(title, 15, 600), ...write(caption, 11, 400)];
  const height = y + MARGIN / 2 + chart.clientHeight;
  const image = element(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}` },
    element("rect", { width, height, fill: page.getPropertyValue("--surface") }),
    ...heading,
    element("g", { transform: `translate(0 ${y + MARGIN / 2})` }, ...copy.childNodes),
  );
  // XML has no way to write most control characters, and a name may hold them.
  const text = new XMLSerializer().serializeToString(image).replace(/\p{Cc}/gu, " ");
  return new Blob([text], { type: "image/svg+xml" });
}

export async function svgAsPng(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(image.width * DENSITY, image.height * DENSITY);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** SVG breaks no lines by itself. */
function wrap(text: string, font: string, width: number): string[] {
  const ruler = Object.assign(new OffscreenCanvas(1, 1).getContext("2d")!, { font });
  const lines = [""];
  for (const word of text.match(/\S{1,24}\s*/gu) ?? []) {
    if (ruler.measureText(lines.at(-1) + word).width > width) lines.push(word);
    else lines[lines.length - 1] += word;
  }
  return lines;
}

function element(tag: string, attributes: object, ...children: (Node | string)[]): SVGElement {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}
