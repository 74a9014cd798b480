const PITCH_HZ = 880
const SECONDS = 0.12

let audio: AudioContext | undefined
let quietUntil = 0

/** For the model's `beep`. Browsers stay silent until the page has been clicked. */
export function beep(): void {
  audio ??= new AudioContext()
  void audio.resume()
  if (audio.currentTime < quietUntil) return
  quietUntil = audio.currentTime + SECONDS
  const tone = new OscillatorNode(audio, { frequency: PITCH_HZ })
  tone.connect(new GainNode(audio, { gain: 0.1 })).connect(audio.destination)
  tone.start()
  tone.stop(quietUntil)
}
