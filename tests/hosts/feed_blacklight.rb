# As much of Blacklight as the feed's partial touches. It reads JSON and writes HTML; see test_feed_recipes.py.
require "erb"
require "json"
require "ostruct"
include ERB::Util

given = JSON.parse($stdin.read, object_class: OpenStruct)
I18n = OpenStruct.new(locale: given.lang.to_sym)
marc = Object.new
marc.define_singleton_method(:fields) { |_tag| given.fields }
document = OpenStruct.new(to_marc: given.fields && marc)

config = OpenStruct.new(show: OpenStruct.new)
eval(given.step)
config.show.partials.each do |name|
  puts ERB.new(File.read("#{given.recipes}/_#{name}.html.erb")).result_with_hash(document: document)
end
