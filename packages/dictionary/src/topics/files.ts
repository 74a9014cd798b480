import { after, article, gives, runs, type Example, type Topic } from '../writing.ts'
import { oneTurtle } from './scenes.ts'

/** Writes a file, and opens it again to read. */
function written(commands: string): string {
  return `file-open "notes.txt"\n${commands}\nfile-close\nfile-open "notes.txt"`
}

function makes(command: string, file: string): Example {
  return after(`${command} "${file}"`, `file-exists? "${file}"`, 'true')
}

const RED_PICTURE = 'ask patches [ set pcolor red ]\nexport-view "red.png"\nclear-all\n'

export const files: Topic = {
  title: 'Files',
  note: 'In a room, a model’s files are the ones on its Files tab.',
  articles: {
    'file-open': article(
      'path',
      'Makes a file the current one, for reading or for writing. The next file command decides which. Writing adds to the end of what is there.',
      after(written('file-print "hello"'), 'file-read-line', '"hello"'),
    ),
    'file-close': article(
      '',
      'Closes the current file. When it is next opened, reading starts from the top.',
      after('file-open "log.txt"\nfile-print "done"\nfile-close', 'file-exists? "log.txt"', 'true'),
    ),
    'file-close-all': article(
      '',
      'Closes every file that is open.',
      runs('file-open "a.txt"\nfile-open "b.txt"\nfile-close-all'),
    ),
    'file-flush': article(
      '',
      'Makes sure that all that was written has reached the current file, and leaves it open.',
      runs('file-open "log.txt"\nfile-print "so far"\nfile-flush'),
    ),
    'file-delete': article(
      'path',
      'Removes a file, which must exist and be closed.',
      after('export-world "old.csv"\nfile-delete "old.csv"', 'file-exists? "old.csv"', 'false'),
    ),
    'file-exists?': article(
      'path',
      'Reports whether there is a file at this path.',
      gives('file-exists? "treasure.txt"', 'false'),
    ),
    'file-at-end?': article(
      '',
      'Reports whether the current file has nothing more to read.',
      after(`${written('file-print 1')}\nlet line file-read-line`, 'file-at-end?', 'true'),
    ),
    'file-read': article(
      '',
      'Reads the next number, quoted string, list or other constant from the current file. It reads back what `file-write` wrote.',
      after(written('file-print "12 30"'), 'file-read + file-read', '42'),
    ),
    'file-read-line': article(
      '',
      'Reads the rest of the current line as a string.',
      after(written('file-print "12 30"'), 'file-read-line', '"12 30"'),
    ),
    'file-read-characters': article(
      'count',
      'Reads so many characters as a string, or as many as are left.',
      after(written('file-print "haystack"'), 'file-read-characters 3', '"hay"'),
    ),
    'file-print': article(
      'value',
      'Writes a value and a line break to the current file, as `print` would.',
      after(written('file-print 2 + 2'), 'file-read', '4'),
    ),
    'file-show': article(
      'value',
      'Writes this agent’s name, a value and a line break to the current file, as `show` would.',
      after(written('file-show 7'), 'file-read-line', '"observer: 7"'),
    ),
    'file-type': article(
      'value',
      'Writes a value to the current file without ending the line, as `type` would.',
      after(written('file-type "x," file-type 3'), 'file-read-line', '"x,3"'),
    ),
    'file-write': article(
      'value',
      'Writes a space and a value to the current file, in a form that `file-read` can read back.',
      after(written('file-write [ 1 "a" ]'), 'file-read', '[1 "a"]'),
    ),
    'set-current-directory': article(
      'folder',
      'Chooses the folder from which later paths are taken. At first it is the model’s own.',
      runs('set-current-directory "results"'),
    ),
    'home-directory': article(
      '',
      'Reports the path of the user’s home folder, or in a room that of the model’s own. It comes from NetLogo 7.',
      gives('is-string? home-directory', 'true'),
    ),
    'export-world': article(
      'path',
      'Saves the whole state of the model as a CSV file, which `import-world` can restore.',
      makes('export-world', 'world.csv'),
    ),
    'export-view': article('path', 'Saves a picture of the view as a PNG file.', makes('export-view', 'view.png')),
    'export-interface': article(
      'path',
      'Saves a PNG picture. In Bale it shows the view alone, as `export-view` does.',
      makes('export-interface', 'screen.png'),
    ),
    'export-output': article('path', 'Saves the text of the output widget.', makes('export-output', 'output.txt')),
    'export-plot': article(
      'plot-name path',
      'Saves the points of one plot as a CSV file.',
      makes('export-plot "Herd"', 'herd.csv'),
    ),
    'export-all-plots': article(
      'path',
      'Saves the points of every plot in one CSV file.',
      makes('export-all-plots', 'plots.csv'),
    ),
    'import-world': article(
      'path',
      'Puts the model back in the state that `export-world` saved, random generator included.',
      after('create-turtles 6\nexport-world "saved.csv"\nclear-all\nimport-world "saved.csv"', 'count turtles', '6'),
    ),
    'import-drawing': article(
      'path',
      'Lays a picture over the patches, scaled to fit. It is only to look at: agents cannot sense it.',
      runs(`${oneTurtle('set size 10')}\nexport-view "arrow.png"\nimport-drawing "arrow.png"`),
    ),
    'import-pcolors': article(
      'path',
      'Colors the patches after a picture, scaled to fit. Each gets the nearest color number.',
      after(`${RED_PICTURE}import-pcolors "red.png"`, '[ pcolor ] of patch 0 0', '15'),
    ),
    'import-pcolors-rgb': article(
      'path',
      'Like `import-pcolors`, but each patch gets its exact color, as a list of red, green and blue.',
      after(`${RED_PICTURE}import-pcolors-rgb "red.png"`, '[ pcolor ] of patch 0 0', '[215 50 41]'),
    ),
  },
}
