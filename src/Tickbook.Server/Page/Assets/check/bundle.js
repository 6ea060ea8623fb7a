// Several files go to the server as one tar archive, which it reads as it reads a folder.

const BLOCK = 512;
const LONGEST_NAME = 100;
const encoder = new TextEncoder();

/**
 * The one file, or an archive of them all. The files' contents are not copied.
 * @param {File[]} files
 * @param {string} [name]
 */
export function bundle(files, name = `${files.length} files`) {
  if (files.length < 2) {
    return files[0];
  }
  const parts = files.flatMap((file) => [header(file), file, new Uint8Array(-file.size & (BLOCK - 1))]);
  return new File([...parts, new Uint8Array(2 * BLOCK)], name);
}

/**
 * What was dropped, with the files in any folder. It must be called while the drop is being handled.
 * @param {DataTransfer} dropped
 */
export async function droppedFile(dropped) {
  const entries = [...dropped.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) {
    return bundle([...dropped.files]);
  }
  const files = (await Promise.all(entries.map(filesIn))).flat();
  return bundle(files, entries.length === 1 ? entries[0]?.name : undefined);
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<File[]>}
 */
async function filesIn(entry) {
  if (entry.isFile) {
    return [await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject))];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {() => Promise<FileSystemEntry[]>} */
  const next = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  const entries = [];
  for (let batch = await next(); batch.length > 0; batch = await next()) {
    entries.push(...batch);
  }
  entries.sort((one, other) => one.name.localeCompare(other.name));
  return (await Promise.all(entries.map(filesIn))).flat();
}

/**
 * A member's header in the ustar format. Its numbers are octal, and its checksum counts its own field as spaces.
 * @param {File} file
 */
function header(file) {
  const block = new Uint8Array(BLOCK);
  /** @type {(text: string, offset: number) => void} */
  const write = (text, offset) => block.set(encoder.encode(text), offset);
  encoder.encodeInto(file.name, block.subarray(0, LONGEST_NAME));
  write("0000644", 100);
  write(file.size.toString(8).padStart(11, "0"), 124);
  write("        0", 148);
  write("ustar\u000000", 257);
  const checksum = block.reduce((sum, byte) => sum + byte, 0);
  write(`${checksum.toString(8).padStart(6, "0")}\0`, 148);
  return block;
}
