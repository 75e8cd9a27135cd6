import { checkFileSize } from "@/lib/formats/limits";

export interface Upload {
  fileName: string;
  content: string;
  encoding: "base64";
}

/** Sends the bytes untouched: working out the text's encoding is the reader's job. */
export function readUpload(file: File): Promise<Upload> {
  return new Promise((resolve, reject) => {
    checkFileSize(file.size, file.name);
    const reader = new FileReader();
    reader.onload = () => {
      const content = (reader.result as string).split(";base64,")[1] ?? "";
      resolve({ fileName: file.name, content, encoding: "base64" });
    };
    reader.onerror = () =>
      reject(new Error(`${file.name} could not be read. If it changed since you chose it, choose it again.`));
    reader.readAsDataURL(file);
  });
}
