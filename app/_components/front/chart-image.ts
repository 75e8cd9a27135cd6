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
const HEADING_HEIGHT = 52;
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
  const [width, height] = [chart.clientWidth, chart.clientHeight + HEADING_HEIGHT];
  const font = { x: 16, "font-family": page.fontFamily, fill: page.getPropertyValue("--text") };
  const image = element(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}` },
    element("rect", { width, height, fill: page.getPropertyValue("--surface") }),
    element("text", { ...font, y: 26, "font-size": 15, "font-weight": 600 }, title),
    element("text", { ...font, y: 44, "font-size": 11 }, caption),
    element("g", { transform: `translate(0 ${HEADING_HEIGHT})` }, ...copy.childNodes),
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

function element(tag: string, attributes: object, ...children: (Node | string)[]): SVGElement {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}
