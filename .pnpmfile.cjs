module.exports = {
  hooks: {
    // `devDependencies` names the private toolkit, which is bundled and which no registry has.
    beforePacking: ({ devDependencies, scripts, ...published }) => published,
  },
};
