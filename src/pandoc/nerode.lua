-- A pandoc filter: a fenced block of class "nerode" becomes figures.
--
--   ```{.nerode command=minimize view=steps theme=print}
--   digraph { ... }
--   ```
--
-- The program is started directly, never through a shell. $NERODE names it if it is not on the PATH.

local program = os.getenv("NERODE") or "nerode"

-- Only these reach the command line, so a document cannot name a file to read or to write.
local function set_of(words)
  local set = {}
  for word in words:gmatch("%S+") do set[word] = true end
  return set
end
local valued = set_of([[algorithm order syntax initial-output from kind start accept alphabet epsilon
                        theme lang rankdir engine font dpi title]])
local switches = set_of("all-subsets simplify rename no-split keep-positions strict")
local own = set_of("command view word of with caption width height")

local sources = {} -- the blocks that have an identifier, for `of` and `with`

local function picture_format()
  if FORMAT == "latex" or FORMAT == "beamer" or FORMAT == "context" then
    return "pdf", "application/pdf"
  elseif FORMAT == "docx" or FORMAT == "pptx" or FORMAT == "odt" or FORMAT == "rtf" then
    return "png", "image/png"
  end
  return "svg", "image/svg+xml"
end

local function read_file(path)
  local file = io.open(path, "rb")
  if not file then return nil end
  local contents = file:read("a")
  file:close()
  return contents
end

local function options_of(block)
  local view = block.attributes.view or "result"
  if view ~= "result" and view ~= "explain" and view ~= "steps" then
    error("nerode: view is result, explain or steps, not '" .. view .. "'", 0)
  end
  local options = pandoc.List(view == "result" and {} or {"--" .. view})
  for key, value in pairs(block.attributes) do
    if valued[key] or (switches[key] and value ~= "false") then
      options:insert(valued[key] and "--" .. key .. "=" .. value or "--" .. key)
    elseif not own[key] and not switches[key] then
      error("nerode: a block has no attribute '" .. key .. "'", 0)
    end
  end
  return options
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

local function operands_of(block, folder)
  local attributes = block.attributes
  local command = attributes.command or "draw"
  if command == "from-regex" then return {"--", command, block.text} end
  local operands = pandoc.List({"--", command, saved(folder, attributes.of or block.identifier, "(1)", block.text)})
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

-- For readers who cannot see the picture: what its SVG says it shows.
local function description_in(svg)
  local entities = {amp = "&", lt = "<", gt = ">", quot = '"', ["#39"] = "'", ["#10"] = " "}
  return ((svg:match("<desc>(.-)</desc>") or ""):gsub("&(#?%w+);", entities))
end

local function figure(block, contents, format, mime)
  local name = "nerode-" .. pandoc.utils.sha1(contents) .. "." .. format
  local size = {width = block.attributes.width, height = block.attributes.height}
  if format ~= "svg" then
    pandoc.mediabag.insert(name, mime, contents)
    return pandoc.Para({pandoc.Image({}, name, "", pandoc.Attr("", {}, size))})
  end
  -- In the page itself, so that it needs no files beside it.
  local address = "data:" .. mime .. "," .. contents:gsub("[^%w%-._=/:,]", function(c) return ("%%%02X"):format(c:byte()) end)
  return pandoc.Para({pandoc.Image({pandoc.Str(description_in(contents))}, address, "", pandoc.Attr("", {}, size))})
end

local function draw(block)
  if not block.classes:includes("nerode") then return nil end
  if block.attributes.of then block.text = source_named(block.attributes.of) end
  local format, mime = picture_format()
  local figures = pandoc.List()
  pandoc.system.with_temporary_directory("nerode", function(folder)
    local arguments = options_of(block)
    arguments:extend({"-o", folder .. "/%d." .. format})
    arguments:extend(operands_of(block, folder))
    run(arguments, block)
    for step = 1, math.huge do
      local contents = read_file(("%s/%d.%s"):format(folder, step, format))
      if not contents then break end
      figures:insert(figure(block, contents, format, mime))
    end
  end)
  if block.attributes.caption then
    figures:insert(pandoc.Para({pandoc.Emph({pandoc.Str(block.attributes.caption)})}))
  end
  return pandoc.Div(figures, pandoc.Attr(block.identifier, {"nerode"}))
end

local function remember(block)
  if block.classes:includes("nerode") and block.identifier ~= "" then sources[block.identifier] = block.text end
end

return {{CodeBlock = remember}, {CodeBlock = draw}}
