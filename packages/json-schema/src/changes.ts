// Counting `dropProto` as a change would lose every rule that follows a record, for the sake of one key.
export { changesBesidesDropProto as changesValue } from '@plainspec/core/internal';
