/** General MIDI's sounds, in its order, under the names that NetLogo's manual gives them. */

const namesIn = (text: string): string[] =>
  text
    .toUpperCase()
    .trim()
    .split(/\s*[,\n]\s*/)

/** In families of eight. */
export const INSTRUMENTS = namesIn(`
  Acoustic Grand Piano, Bright Acoustic Piano, Electric Grand Piano, Honky-tonk Piano
    Electric Piano 1, Electric Piano 2, Harpsichord, Clavi
  Celesta, Glockenspiel, Music Box, Vibraphone, Marimba, Xylophone, Tubular Bells, Dulcimer
  Drawbar Organ, Percussive Organ, Rock Organ, Church Organ, Reed Organ, Accordion, Harmonica, Tango Accordion
  Nylon String Guitar, Steel Acoustic Guitar, Jazz Electric Guitar, Clean Electric Guitar
    Muted Electric Guitar, Overdriven Guitar, Distortion Guitar, Guitar Harmonics
  Acoustic Bass, Fingered Electric Bass, Picked Electric Bass, Fretless Bass
    Slap Bass 1, Slap Bass 2, Synth Bass 1, Synth Bass 2
  Violin, Viola, Cello, Contrabass, Tremolo Strings, Pizzicato Strings, Orchestral Harp, Timpani
  String Ensemble 1, String Ensemble 2, Synth Strings 1, Synth Strings 2
    Choir Aahs, Voice Oohs, Synth Voice, Orchestra Hit
  Trumpet, Trombone, Tuba, Muted Trumpet, French Horn, Brass Section, Synth Brass 1, Synth Brass 2
  Soprano Sax, Alto Sax, Tenor Sax, Baritone Sax, Oboe, English Horn, Bassoon, Clarinet
  Piccolo, Flute, Recorder, Pan Flute, Blown Bottle, Shakuhachi, Whistle, Ocarina
  Square Wave, Sawtooth Wave, Calliope, Chiff, Charang, Voice, Fifths, Bass and Lead
  New Age, Warm, Polysynth, Choir, Bowed, Metal, Halo, Sweep
  Rain, Soundtrack, Crystal, Atmosphere, Brightness, Goblins, Echoes, Sci-fi
  Sitar, Banjo, Shamisen, Koto, Kalimba, Bag Pipe, Fiddle, Shanai
  Tinkle Bell, Agogo, Steel Drums, Woodblock, Taiko Drum, Melodic Tom, Synth Drum, Reverse Cymbal
  Guitar Fret Noise, Breath Noise, Seashore, Bird Tweet, Telephone Ring, Helicopter, Applause, Gunshot
`)

/** From key 35 up. */
export const DRUMS = namesIn(`
  Acoustic Bass Drum, Bass Drum 1, Side Stick, Acoustic Snare, Hand Clap, Electric Snare
  Low Floor Tom, Closed Hi Hat, Hi Floor Tom, Pedal Hi Hat, Low Tom, Open Hi Hat, Low Mid Tom, Hi Mid Tom
  Crash Cymbal 1, Hi Tom, Ride Cymbal 1, Chinese Cymbal, Ride Bell, Tambourine, Splash Cymbal, Cowbell
  Crash Cymbal 2, Vibraslap, Ride Cymbal 2, Hi Bongo, Low Bongo, Mute Hi Conga, Open Hi Conga, Low Conga
  Hi Timbale, Low Timbale, Hi Agogo, Low Agogo, Cabasa, Maracas, Short Whistle, Long Whistle
  Short Guiro, Long Guiro, Claves, Hi Wood Block, Low Wood Block, Mute Cuica, Open Cuica
  Mute Triangle, Open Triangle
`)
