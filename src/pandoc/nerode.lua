-- A pandoc filter: a fenced block of class "nerode" becomes figures.
--
--   ```{.nerode command=minimize view=steps theme=print}
--   digraph { ... }
--   ```
--
-- The program is started directly, never through a shell. $NERODE names it if it is not on the PATH.

local program = os.getenv("NERODE") or "nerode"

local OWN = {command = true, view = true, word = true, of = true, with = true, caption = true, width = true, height = true}
local VIEWS_HEADING = "Views and output:"

local sources = {} -- the blocks that have an identifier, for `of` and `with`

local IS_QUARTO = quarto ~= nil
local IS_LATEX = FORMAT == "latex" or FORMAT == "beamer"
local TIKZ_PACKAGES = "\\usepackage{tikz}\n\\usetikzlibrary{automata, arrows.meta, babel}"

local function picture_format()
  if IS_LATEX or FORMAT == "context" then
    return "pdf", "application/pdf"
  elseif FORMAT == "docx" or FORMAT == "pptx" or FORMAT == "odt" or FORMAT == "rtf" then
    return "png", "image/png"
  end
  return "svg", "image/svg+xml"
end

-- Beamer's paper in millimetres, by its aspectratio, and what its margins and a frame's title take.
local SLIDES = {["43"] = {128, 96}, ["169"] = {160, 90}, ["1610"] = {160, 100}, ["149"] = {140, 90}, ["141"] = {148, 105},
                ["54"] = {125, 100}, ["32"] = {135, 90}, ["2013"] = {140, 91}}
local SLIDE_MARGINS = {20, 17}
-- The text of LaTeX's own classes, which is narrower than a `page`, by the size of the font.
local PLAIN_PAGES = {["10pt"] = "121mmx185mm", ["11pt"] = "126mmx185mm", ["12pt"] = "137mmx185mm"}

local box -- that figures are fitted to, unless a block has a size of its own; nil on the web

local function box_for(meta)
  local function said(key, otherwise) return meta[key] and pandoc.utils.stringify(meta[key]) or otherwise end
  if meta["nerode-fit"] then return said("nerode-fit") end
  local variables = PANDOC_WRITER_OPTIONS and PANDOC_WRITER_OPTIONS.variables or {}
  local function setting(key, otherwise) return variables[key] and tostring(variables[key]) or said(key, otherwise) end
  if FORMAT == "beamer" then
    local ratio = setting("aspectratio") or setting("classoption", ""):match("aspectratio=(%d+)")
    local paper = SLIDES[ratio] or SLIDES["43"]
    return ("%dmmx%dmm"):format(paper[1] - SLIDE_MARGINS[1], paper[2] - SLIDE_MARGINS[2])
  elseif FORMAT == "latex" then
    local class = setting("documentclass", "article")
    local plain = not setting("geometry") and (class == "article" or class == "report" or class == "book")
    return plain and PLAIN_PAGES[setting("fontsize", "10pt")] or "page"
  elseif FORMAT == "pptx" then
    return "slide"
  elseif FORMAT == "typst" then
    return "page"
  end
  return picture_format() ~= "svg" and "page" or nil
end

local function switch_in(meta, key)
  local switch = meta[key]
  if switch == nil or type(switch) == "boolean" then return switch end
  local word = pandoc.utils.stringify(switch)
  switch = ({["true"] = true, yes = true, ["false"] = false, no = false})[word:lower()]
  if switch == nil then error("nerode: " .. key .. " is true or false, not '" .. word .. "'", 0) end
  return switch
end

-- A fragment has no preamble, and --include-in-header replaces what a filter adds to one.
local function preamble_will_load_tikz()
  if not (PANDOC_WRITER_OPTIONS and PANDOC_WRITER_OPTIONS.template) then return false end
  local own = PANDOC_WRITER_OPTIONS.variables["header-includes"]
  if own == nil then return true end
  for _, text in ipairs(type(own) == "table" and own or {own}) do
    if tostring(text):find("\\usetikzlibrary%s*{[^}]*automata") then return true end
  end
  return false
end

local wants_solutions -- every exercise is replaced by its solution
local wants_tikz, used_tikz -- which takes the fonts of the document

local function read_metadata(meta)
  box = box_for(meta)
  wants_solutions = switch_in(meta, "nerode-solutions")
  local asked = switch_in(meta, "nerode-tikz")
  wants_tikz = IS_LATEX and (asked or asked == nil and preamble_will_load_tikz())
end

-- After the author's own lines, which may load packages with options.
local function load_tikz(meta)
  if not used_tikz then return nil end
  local own = meta["header-includes"]
  local lines = pandoc.utils.type(own) == "List" and own or pandoc.MetaList({own})
  lines:insert(pandoc.MetaBlocks({pandoc.RawBlock("latex", TIKZ_PACKAGES)}))
  meta["header-includes"] = lines
  return meta
end

local function read_file(path)
  local file = io.open(path, "rb")
  if not file then return nil end
  local contents = file:read("a")
  file:close()
  return contents
end

local helps = {}

-- A command's operands, views and options, as the program's own help lists them. The heading of the
-- views also holds --output, the only option that names a file, so nothing there counts as an option.
local function help_of(command)
  if helps[command] then return helps[command] end
  local done, text = pcall(pandoc.pipe, program, {"--help", "--", command}, "")
  if not done and type(text) == "string" then error("nerode: cannot start '" .. program .. "': " .. text, 0) end
  local operands = done and text:match("^Usage: [^\n]*%[OPTION%.%.%.%]([^\n]*)")
  if not operands then error("nerode: there is no command '" .. command .. "'", 0) end
  local help = {operands = operands, views = pandoc.List({"result"}), takes_value = {}}
  local heading
  for line in text:gmatch("[^\n]+") do
    local name, rest = line:gsub("^  %-%a, ", "  "):match("^  %-%-([%w-]+)(.*)")
    local takes_value = name and rest:match("^ %S") ~= nil
    if not name then
      heading = line:match("^%S.*") or heading
    elseif heading ~= VIEWS_HEADING then
      help.takes_value[name] = takes_value
    elseif not takes_value then
      help.views:insert(name)
    end
  end
  helps[command] = help
  return help
end

local option_names

-- The options of all commands.
local function all_options()
  if not option_names then
    option_names = {}
    for command in pandoc.pipe(program, {"--help"}, ""):match("\nCommands:(.-)\n\n"):gmatch("%S+") do
      for name in pairs(help_of(command).takes_value) do option_names[name] = true end
    end
  end
  return option_names
end

-- Whether one letter left out, added, changed or swapped with its neighbour makes `a` into `b`.
local function differ_by_a_slip(a, b)
  local at = 1
  while at <= #a and a:sub(at, at) == b:sub(at, at) do at = at + 1 end
  a, b = a:sub(at), b:sub(at)
  return a:sub(2) == b or a == b:sub(2) or a:sub(2) == b:sub(2) or a:sub(2, 2) .. a:sub(1, 1) .. a:sub(3) == b
end

local function warn_if_misspelt(key)
  for _, names in ipairs({OWN, all_options()}) do
    for name in pairs(names) do
      if #name > 3 and differ_by_a_slip(key, name) then
        io.stderr:write("nerode: warning: the attribute '", key, "' is passed on unused; did you mean '", name, "'?\n")
        return
      end
    end
  end
end

-- The options for the program, and the attributes that are left for other filters and for pandoc.
local function sort_attributes(block, command)
  local help = help_of(command)
  local view = block.attributes.view or "result"
  if not help.views:includes(view) then
    error("nerode: view is one of " .. table.concat(help.views, ", ") .. ", not '" .. view .. "'", 0)
  end
  if view == "exercise" and wants_solutions then view = "solution" end
  local options = pandoc.List(view == "result" and {} or {"--" .. view})
  local foreign = pandoc.List()
  for key, value in pairs(block.attributes) do
    if help.takes_value[key] then
      options:insert("--" .. key .. "=" .. value)
    elseif help.takes_value[key] == false then
      if value ~= "false" then options:insert("--" .. key) end
    elseif not OWN[key] then
      if all_options()[key] then error("nerode: the attribute '" .. key .. "' does not apply to " .. command, 0) end
      warn_if_misspelt(key)
      foreign:insert({key, value})
    end
  end
  return options, foreign
end

local function source_named(identifier)
  return sources[identifier] or error("nerode: no block has the identifier '" .. identifier .. "'", 0)
end

-- A figure calls an automaton by its file's name, so that is the block's identifier.
local function saved(folder, identifier, otherwise, text)
  local path = folder .. "/" .. (identifier:match("^[%w_-]+$") or otherwise)
  local file = assert(io.open(path, "wb"))
  file:write(text)
  file:close()
  return path
end

-- A word is passed only where the command expects one: anywhere else it would be taken for a file.
local function operands_of(block, command, folder)
  local attributes = block.attributes
  local usage = help_of(command).operands
  if attributes.word and not usage:find("WORD") then
    error("nerode: the attribute 'word' does not apply to " .. command, 0)
  end
  local operands = pandoc.List({"--", command})
  if usage:find("EXPRESSION") then
    operands:insert(block.text)
  elseif usage:find("%S") then
    operands:insert(saved(folder, attributes.of or block.identifier, "(1)", block.text))
  end
  if attributes.with then operands:insert(saved(folder, attributes.with, "(2)", source_named(attributes.with))) end
  if attributes.word then operands:insert(attributes.word) end
  return operands
end

-- Status 1 is the answer "no", which has a figure too.
local function run(arguments, block)
  local done, result = pcall(pandoc.pipe, program, arguments, "")
  if not done and (type(result) == "string" or result.error_code ~= 1) then
    error("nerode: cannot draw the block that begins '" .. block.text:sub(1, 40) .. "': " .. tostring(result), 0)
  end
end

-- A step's file has its number, and steps may be left out. Not every pandoc can list a folder.
local LONGEST_GAP = 5000

local function files_from(block, command, options, format)
  local files = pandoc.List()
  pandoc.system.with_temporary_directory("nerode", function(folder)
    run(options .. {"-o", folder .. "/%d." .. format} .. operands_of(block, command, folder), block)
    local step, last = 0, 0
    while step < last + LONGEST_GAP do
      step = step + 1
      local contents = read_file(("%s/%d.%s"):format(folder, step, format))
      if contents then
        files:insert(contents)
        last = step
      end
    end
  end)
  return files
end

-- TikZ cannot take another font, and says so when it has characters that pdflatex lacks.
local function suits_tikz(block, command, options)
  local attributes = block.attributes
  if attributes.font then return false end
  local texts = options .. {block.text, attributes.word or "", sources[attributes.with] or ""}
  if not table.concat(texts):find("[\128-\255]") then return true end
  local quietly = options:filter(function(option) return option ~= "--strict" end) .. {"--quiet"}
  return not table.concat(files_from(block, command, quietly, "tikz")):find("\\nerodetext", 1, true)
end

-- For readers who cannot see the picture: what its SVG says it shows.
local function description_in(svg)
  local entities = {amp = "&", lt = "<", gt = ">", quot = '"', ["#39"] = "'", ["#10"] = " "}
  return ((svg:match("<desc>(.-)</desc>") or ""):gsub("&(#?%w+);", entities))
end

local function image(block, contents, format, mime)
  local attributes = pandoc.Attr("", {}, {width = block.attributes.width, height = block.attributes.height})
  local description = format == "svg" and (block.attributes["fig-alt"] or description_in(contents)) or nil
  -- Quarto would make a caption of an image's own words.
  local words = description and not IS_QUARTO and {pandoc.Str(description)} or {}
  attributes.attributes["fig-alt"] = IS_QUARTO and description or nil
  if format ~= "svg" or FORMAT == "typst" then
    local name = "nerode-" .. pandoc.utils.sha1(contents) .. "." .. format
    pandoc.mediabag.insert(name, mime, contents)
    return pandoc.Image(words, name, "", attributes)
  end
  -- In the page itself, so that it needs no files beside it.
  local address = "data:" .. mime .. "," .. contents:gsub("[^%w%-._=/:,]", function(c) return ("%%%02X"):format(c:byte()) end)
  return pandoc.Image(words, address, "", attributes)
end

-- A length as pandoc reads it on an image, in which a number alone is in pixels.
local function tex_length(length, whole)
  local number, unit = length:match("^([%d.]+)%s*([%a%%]*)$")
  local units = {["%"] = {0.01, whole}, [""] = {0.75, "bp"}, px = {0.75, "bp"}, inch = {1, "in"}, ["in"] = {1, "in"},
                 cm = {1, "cm"}, mm = {1, "mm"}, pt = {1, "pt"}, em = {1, "em"}}
  if not (tonumber(number) and units[unit]) then error("nerode: '" .. length .. "' is no length such as 8cm or 50%", 0) end
  return ("%.3f%s"):format(tonumber(number) * units[unit][1], units[unit][2])
end

-- Sized as pandoc sizes an image: to the width or height that is given, and never beyond the text.
local function tikz_picture(block, contents)
  local width = block.attributes.width and tex_length(block.attributes.width, "\\linewidth")
  local height = block.attributes.height and tex_length(block.attributes.height, "\\textheight")
  local function resized(across, down) return ("\\sbox0{\\resizebox{%s}{%s}{\\usebox0}}"):format(across, down) end
  local function at_most(side, limit, tex) return ("\\ifdim%s0>%s%s\\fi%%\n"):format(side, limit, tex) end
  return pandoc.RawInline("latex", table.concat({
    "\\leavevmode{\\setbox0\\hbox{%\n", contents, "}%\n",
    width and resized(width, "!") or height and resized("!", height) or "",
    at_most("\\wd", width or "\\linewidth", resized(width or "\\linewidth", "!")),
    at_most("\\ht", height or "\\textheight", resized("!", height or "\\textheight")), "\\box0}"}))
end

local function pictures_of(block, command, options)
  if wants_tikz and suits_tikz(block, command, options) then
    used_tikz = true
    return files_from(block, command, options, "tikz"):map(function(file) return tikz_picture(block, file) end)
  end
  local format, mime = picture_format()
  return files_from(block, command, options, format):map(function(file) return image(block, file, format, mime) end)
end

-- The steps take turns in one place on their frame.
local function as_overlays(pictures)
  local steps = pandoc.List()
  for _, picture in ipairs(pictures) do
    steps:extend({pandoc.RawInline("latex", "\\only<+>{"), picture, pandoc.RawInline("latex", "}")})
  end
  return pandoc.List({pandoc.Para(steps)})
end

-- A page may end after a figure or between its steps, but not between it and the words that lead
-- up to it, nor before its caption.
local function centred_in_latex(figures, caption)
  local blocks = pandoc.List({pandoc.RawBlock("latex", "\\nopagebreak\\begingroup\\centering")}) .. figures
  if caption then blocks:extend({pandoc.RawBlock("latex", "\\nopagebreak"), caption}) end
  return blocks .. {pandoc.RawBlock("latex", "\\par\\endgroup" .. (FORMAT == "beamer" and "" or "\\medskip"))}
end

-- Quarto numbers a div whose identifier begins with fig-, and takes its last paragraph for the caption.
local function as_quarto_figure(block, figures, foreign)
  local caption = block.attributes["fig-cap"] or block.attributes.caption or "&nbsp;"
  local words = pandoc.Para(pandoc.utils.blocks_to_inlines(pandoc.read(caption).blocks))
  foreign = foreign:filter(function(pair) return pair[1] ~= "fig-cap" and pair[1] ~= "fig-alt" end)
  return pandoc.Div(figures .. {words}, pandoc.Attr(block.identifier, block.classes, foreign))
end

local function draw(block)
  if not block.classes:includes("nerode") then return nil end
  local attributes = block.attributes
  if attributes.of then block.text = source_named(attributes.of) end
  local command = attributes.command or "draw"
  local options, foreign = sort_attributes(block, command)
  if box and not (attributes.fit or attributes.width or attributes.height) then options:insert("--fit=" .. box) end
  local pictures = pictures_of(block, command, options)
  local figures = FORMAT == "beamer" and attributes.view == "steps" and as_overlays(pictures)
                  or pictures:map(function(picture) return pandoc.Para({picture}) end)
  if IS_QUARTO and (attributes["fig-cap"] or block.identifier:find("^fig%-")) then return as_quarto_figure(block, figures, foreign) end
  local caption = attributes.caption and pandoc.Para({pandoc.Emph({pandoc.Str(attributes.caption)})})
  return pandoc.Div(IS_LATEX and centred_in_latex(figures, caption) or figures .. {caption},
                    pandoc.Attr(block.identifier, block.classes, foreign))
end

local function remember(block)
  if block.classes:includes("nerode") and block.identifier ~= "" then sources[block.identifier] = block.text end
end

return {{CodeBlock = remember, Meta = read_metadata}, {CodeBlock = draw}, {Meta = load_tikz}}
