import { article, gives, type Topic } from '../writing.ts'

export const lists: Topic = {
  title: 'Lists and strings',
  articles: {
    list: article(
      'value1 value2',
      'Makes a list of computed values. Square brackets can hold only constants.',
      gives('list (1 + 1) "b"', '[2 "b"]'),
      gives('(list 1 2 3)', '[1 2 3]'),
    ),
    sentence: article(
      'value1 value2',
      'Joins lists end to end. A value that is no list goes in as one item.',
      gives('sentence [ 1 2 ] [ 3 4 ]', '[1 2 3 4]'),
      gives('(sentence 0 [ 1 2 ] 3)', '[0 1 2 3]'),
    ),
    word: article(
      'value1 value2',
      'Joins values into one string, with nothing between them.',
      gives('word "level " 3', '"level 3"'),
      gives('(word 2 " of " 5)', '"2 of 5"'),
    ),
    range: article(
      'limit',
      'Lists the whole numbers from 0 up to a limit, which is left out. In parentheses it takes a start and a limit, and perhaps a step.',
      gives('range 4', '[0 1 2 3]'),
      gives('(range 10 0 -3)', '[10 7 4 1]'),
    ),
    'n-values': article(
      'length reporter',
      'Makes a list by running a reporter once for each place. The reporter is given the place, counted from 0.',
      gives('n-values 4 [ i -> 2 ^ i ]', '[1 2 4 8]'),
    ),
    first: article(
      'sequence',
      'Reports the first item of a list, or the first character of a string.',
      gives('first [ 7 8 9 ]', '7'),
    ),
    last: article(
      'sequence',
      'Reports the last item of a list, or the last character of a string.',
      gives('last "hay"', '"y"'),
    ),
    item: article(
      'index sequence',
      'Reports the item or character at a place. The first place is 0.',
      gives('item 1 [ "ant" "bee" "cat" ]', '"bee"'),
    ),
    'but-first': article(
      'sequence',
      'Reports a list or string without its first item.',
      gives('but-first [ 7 8 9 ]', '[8 9]'),
    ),
    'but-last': article(
      'sequence',
      'Reports a list or string without its last item.',
      gives('but-last "bales"', '"bale"'),
    ),
    fput: article(
      'value list',
      'Reports a list with one more item at the front. Lists never change, so `set` a variable to the result.',
      gives('fput 1 [ 2 3 ]', '[1 2 3]'),
    ),
    lput: article(
      'value list',
      'Reports a list with one more item at the end. Lists never change, so `set` a variable to the result.',
      gives('lput 3 [ 1 2 ]', '[1 2 3]'),
    ),
    'insert-item': article(
      'index sequence value',
      'Reports a list or string with something put in at a place. What was there moves along.',
      gives('insert-item 1 [ "a" "c" ] "b"', '["a" "b" "c"]'),
    ),
    'replace-item': article(
      'index sequence value',
      'Reports a list or string with the item at one place exchanged for another.',
      gives('replace-item 0 "bale" "t"', '"tale"'),
    ),
    'remove-item': article(
      'index sequence',
      'Reports a list or string without the item at one place.',
      gives('remove-item 2 [ 5 6 7 8 ]', '[5 6 8]'),
    ),
    remove: article(
      'value sequence',
      'Reports a list without any item that equals a value, or a string without any copy of a smaller one.',
      gives('remove 0 [ 3 0 4 0 ]', '[3 4]'),
      gives('remove "na" "banana"', '"ba"'),
    ),
    'remove-duplicates': article(
      'list',
      'Reports a list with only the first copy of each item.',
      gives('remove-duplicates [ 4 1 4 2 1 ]', '[4 1 2]'),
    ),
    'empty?': article(
      'sequence',
      'Reports whether a list or string has nothing in it. For an agentset, use `any?`.',
      gives('empty? []', 'true'),
    ),
    length: article(
      'sequence',
      'Reports how many items a list has, or how many characters a string has.',
      gives('length [ 1 [ 2 3 ] ]', '2'),
    ),
    'member?': article(
      'value collection',
      'Reports whether a list holds a value, a string holds a smaller one, or an agentset holds an agent.',
      gives('member? 3 [ 1 2 3 ]', 'true'),
      gives('member? "ale" "bale"', 'true'),
    ),
    position: article(
      'value sequence',
      'Reports the first place, counted from 0, at which a value is in a list or string. If it is nowhere, the result is `false`.',
      gives('position "c" [ "a" "b" "c" ]', '2'),
    ),
    sublist: article(
      'list start end',
      'Reports the items from one place up to another, which is left out.',
      gives('sublist [ 10 11 12 13 ] 1 3', '[11 12]'),
    ),
    substring: article(
      'string start end',
      'Reports the characters from one place up to another, which is left out.',
      gives('substring "haystack" 3 8', '"stack"'),
    ),
    reverse: article('sequence', 'Reports a list or string from back to front.', gives('reverse "stop"', '"pots"')),
    shuffle: article(
      'list',
      'Reports the items of a list in random order.',
      gives('sort shuffle [ 1 2 3 ]', '[1 2 3]'),
    ),
    sort: article(
      'collection',
      'Lists numbers, strings or agents in rising order. Turtles go by `who`, and patches row by row from the top left.',
      gives('sort [ 30 4 100 ]', '[4 30 100]'),
    ),
    'sort-by': article(
      'comparison collection',
      'Lists items or agents in an order of your own. The reporter takes two, and tells whether the first belongs before the second.',
      gives('sort-by > [ 2 9 5 ]', '[9 5 2]'),
      gives('sort-by [ [ a b ] -> last a < last b ] [ "ox" "emu" ]', '["emu" "ox"]'),
    ),
    filter: article(
      'condition list',
      'Keeps the items of a list for which a reporter is true.',
      gives('filter [ n -> n mod 2 = 1 ] range 6', '[1 3 5]'),
    ),
    map: article(
      'reporter list',
      'Lists what a reporter makes of each item. Given several lists of one length, it passes an item from each.',
      gives('map sqrt [ 4 25 ]', '[2 5]'),
      gives('(map * [ 2 3 ] [ 10 100 ])', '[20 300]'),
    ),
    reduce: article(
      'reporter list',
      'Folds a list into one value, from left to right. The reporter takes the result so far and the next item.',
      gives('reduce [ [ total digit ] -> total * 10 + digit ] [ 4 0 7 ]', '407'),
    ),
    'read-from-string': article(
      'string',
      'Reads a number, string, list or other constant out of its written form. It runs no code.',
      gives('sum read-from-string "[1 2 3]"', '6'),
    ),
  },
}
