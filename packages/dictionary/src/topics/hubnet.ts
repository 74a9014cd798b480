import { after, article, gives, prints, runs, type Topic } from '../writing.ts'

/** Skips Ada’s arrival, and takes the message from her slider. */
const SECOND_MESSAGE = 'hubnet-fetch-message\nhubnet-fetch-message'

export const hubnet: Topic = {
  title: 'HubNet',
  note: 'In the examples a student called Ada has joined, and then moved her slider "guess" to 7. Her screen also has a view and a monitor "score".',
  articles: {
    'hubnet-reset': article(
      '',
      'Starts the activity, so that the model can hear from students and send to them. Call it once, in `startup`.',
      runs('hubnet-reset'),
    ),
    'hubnet-message-waiting?': article(
      '',
      'Reports whether a message from a student is ready for `hubnet-fetch-message`.',
      prints(
        'while [ hubnet-message-waiting? ] [\n  hubnet-fetch-message\n  print hubnet-message-source\n]',
        'Ada\nAda',
      ),
    ),
    'hubnet-fetch-message': article(
      '',
      'Takes the oldest waiting message, and makes it the one that the other message reporters describe.',
      after('hubnet-fetch-message', 'hubnet-enter-message?', 'true'),
    ),
    'hubnet-enter-message?': article(
      '',
      'Reports whether the fetched message says that a student has joined. That is the time to make their turtle.',
      after(
        'hubnet-fetch-message\nif hubnet-enter-message? [\n  create-turtles 1 [ set label hubnet-message-source ]\n]',
        '[ label ] of turtles',
        '["Ada"]',
      ),
    ),
    'hubnet-exit-message?': article(
      '',
      'Reports whether the fetched message says that a student has left. A connection that drops for a moment does not count.',
      after('hubnet-fetch-message', 'hubnet-exit-message?', 'false'),
    ),
    'hubnet-message-source': article(
      '',
      'Reports the name of the student that the fetched message came from.',
      after('hubnet-fetch-message', 'hubnet-message-source', '"Ada"'),
    ),
    'hubnet-message-tag': article(
      '',
      'Reports the tag of the widget that sent the fetched message. It is an error for a message of joining or leaving.',
      after(SECOND_MESSAGE, 'hubnet-message-tag', '"guess"'),
    ),
    'hubnet-message': article(
      '',
      'Reports the value in the fetched message, such as a slider’s number. A click on the view gives a list of x and y.',
      after(SECOND_MESSAGE, 'hubnet-message', '7'),
    ),
    'hubnet-clients-list': article(
      '',
      'Lists the names of the students in the room.',
      gives('hubnet-clients-list', '["Ada"]'),
    ),
    'hubnet-send': article(
      'students tag value',
      'Puts a value in a widget on one student’s screen, or on those of a list of students.',
      runs('hubnet-send "Ada" "score" 12'),
    ),
    'hubnet-broadcast': article(
      'tag value',
      'Puts a value in a widget on every student’s screen.',
      runs('hubnet-broadcast "score" 0'),
    ),
    'hubnet-send-message': article(
      'students text',
      'Adds a line to the messages of one student, or of a list of students.',
      runs('hubnet-send-message "Ada" "Too high!"'),
    ),
    'hubnet-broadcast-message': article(
      'text',
      'Adds a line to every student’s messages.',
      runs('hubnet-broadcast-message "One minute left"'),
    ),
    'hubnet-send-clear-output': article(
      'students',
      'Empties the messages of one student, or of a list of students.',
      runs('hubnet-send-clear-output "Ada"'),
    ),
    'hubnet-broadcast-clear-output': article(
      '',
      'Empties every student’s messages.',
      runs('hubnet-broadcast-clear-output'),
    ),
    'hubnet-send-override': article(
      'student agents variable-name [ reporter ]',
      'Changes how some agents look to one student only. Each agent works out the reporter once; its real variable is untouched.',
      after('hubnet-send-override "Ada" patches "pcolor" [ gray ]', '[ pcolor ] of patch 0 0', '0'),
    ),
    'hubnet-clear-override': article(
      'student agents variable-name',
      'Lets a student see the real value of one variable of some agents again.',
      runs('hubnet-clear-override "Ada" patches "pcolor"'),
    ),
    'hubnet-clear-overrides': article(
      'student',
      'Ends every override for one student.',
      runs('hubnet-clear-overrides "Ada"'),
    ),
    'hubnet-send-follow': article(
      'student agent radius',
      'Keeps an agent in the middle of one student’s view, and shows them only so many patches around it.',
      runs('create-turtles 1\nhubnet-send-follow "Ada" turtle 0 4'),
    ),
    'hubnet-send-watch': article(
      'student agent',
      'Puts a spotlight on an agent in one student’s view.',
      runs('create-turtles 1\nhubnet-send-watch "Ada" turtle 0'),
    ),
    'hubnet-reset-perspective': article(
      'student',
      'Ends a student’s own follow or watch.',
      runs('hubnet-reset-perspective "Ada"'),
    ),
    'hubnet-kick-client': article(
      'student',
      'Puts a student out of the room. The model then gets their exit message.',
      after('hubnet-kick-client "Ada"', 'hubnet-clients-list', '[]'),
    ),
    'hubnet-kick-all-clients': article(
      '',
      'Puts every student out of the room.',
      after('hubnet-kick-all-clients', 'hubnet-clients-list', '[]'),
    ),
  },
}
