/** The file at the top of the output that holds everything but the files' bytes. */
export const METADATA_FILE = 'listport-metadata.json';
export const METADATA_FORMAT = 'listport-folder';
