import { after, article, gives, type Topic } from '../writing.ts'

export const system: Topic = {
  title: 'System',
  articles: {
    timer: article(
      '',
      'Reports the real seconds since `reset-timer`, or since the model was opened. For the model’s own time, use `ticks`.',
      after('reset-timer\nwait 0.5', 'timer >= 0.5', 'true'),
    ),
    'reset-timer': article('', 'Starts `timer` again from 0.', after('reset-timer', 'timer < 1', 'true')),
    'date-and-time': article(
      '',
      'Reports the time and date as a string, such as `"03:04:05.678 PM 09-Jan-2024"`.',
      gives('length date-and-time', '27'),
    ),
    'behaviorspace-run-number': article(
      '',
      'Reports which run of an experiment this is, counted from 1. Outside an experiment it is 0.',
      gives('behaviorspace-run-number', '0'),
    ),
    'behaviorspace-experiment-name': article(
      '',
      'Reports the name of the experiment that is running, or an empty string.',
      gives('behaviorspace-experiment-name', '""'),
    ),
    'netlogo-version': article(
      '',
      'Reports the version of NetLogo whose behavior Bale has.',
      gives('netlogo-version', '"6.4.0"'),
    ),
    'netlogo-web?': article(
      '',
      'Reports whether the model is running in NetLogo Web. In Bale it is false, so a model uses all its desktop features.',
      gives('netlogo-web?', 'false'),
    ),
    'netlogo-applet?': article(
      '',
      'Reports whether the model is running as a Java applet, which it never is.',
      gives('netlogo-applet?', 'false'),
    ),
  },
}
