// Files that are opened, copied and downloaded.
import { make } from "./elements";
import { parsePicture, sizeOf } from "./figure";

const PNG_SCALE = 2;

// As in syntax/stored_format.h.
const PNG_KEY = "nerode:automaton";

export interface Format {
  name: string;
  label: string;
  extension: string;
  plain?: boolean; // it holds only an automaton, whatever the view
  undrawn?: boolean; // the options of drawing do not apply
}

export const FORMATS: [Format, ...Format[]] = [
  { name: "svg", label: "SVG", extension: "svg" },
  { name: "png", label: "PNG", extension: "png" },
  { name: "tikz", label: "TikZ", extension: "tikz" },
  { name: "tex", label: "LaTeX", extension: "tex" },
  { name: "dot", label: "DOT", extension: "dot" },
  { name: "html", label: "HTML", extension: "html" },
  { name: "text", label: "TXT", extension: "txt", undrawn: true },
  { name: "json", label: "JSON", extension: "json", undrawn: true },
  { name: "csv", label: "CSV", extension: "csv", undrawn: true, plain: true },
  { name: "jff", label: "JFLAP", extension: "jff", plain: true },
  { name: "mermaid", label: "Mermaid", extension: "mmd", plain: true },
  { name: "att", label: "AT&T", extension: "att", undrawn: true, plain: true },
];

export const isPng = (bytes: Uint8Array): boolean => [0x89, 0x50, 0x4e, 0x47].every((byte, at) => bytes[at] === byte);

// The text of our iTXt chunk: a key, whether it is compressed, how, a language, another key, and the text.
export async function automatonInPng(bytes: Uint8Array<ArrayBuffer>): Promise<string | null> {
  const [SIGNATURE, FRAMING] = [8, 12];
  const wanted = `iTXt${PNG_KEY}\0`;
  const numbers = new DataView(bytes.buffer);
  for (let at = SIGNATURE; at + FRAMING <= bytes.length; at += FRAMING + numbers.getUint32(at)) {
    const chunk = bytes.subarray(at + 4, at + 8 + numbers.getUint32(at));
    if (new TextDecoder().decode(chunk.subarray(0, wanted.length)) === wanted) {
      const text = new Blob([chunk.subarray(chunk.indexOf(0, chunk.indexOf(0, wanted.length + 2) + 1) + 1)]).stream();
      return new Response(chunk[wanted.length] ? text.pipeThrough(new DecompressionStream("deflate")) : text).text().catch(() => null);
    }
  }
  return null;
}

// Null unless it is UTF-8, or UTF-16 that says so.
export function decoded(bytes: Uint8Array): string | null {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes("\0") ? null : text;
  } catch {
    return null;
  }
}

export async function painted(svg: string): Promise<Blob | null> {
  const [width, height] = sizeOf(parsePicture(svg)).map((side) => Math.ceil(side * PNG_SCALE)) as [number, number];
  const image = make("img", { src: URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" })) });
  const canvas = make("canvas", { width, height });
  await image.decode();
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

export function download(contents: Blob | string, name: string): void {
  const KEPT_MS = 60_000;
  const href = URL.createObjectURL(new Blob([contents]));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

// A page that came over plain http has no navigator.clipboard.
function copyInTheOldWay(text: string): boolean {
  const give = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", give);
  const done = document.execCommand("copy");
  document.removeEventListener("copy", give);
  return done;
}

export async function copy(contents: Blob | string): Promise<boolean> {
  try {
    await (typeof contents === "string" ? navigator.clipboard.writeText(contents) : navigator.clipboard.write([new ClipboardItem({ [contents.type]: contents })]));
    return true;
  } catch {
    return typeof contents === "string" && copyInTheOldWay(contents);
  }
}
