package org.arcbook.formats.problem;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.arcbook.solver.api.Page;
import org.arcbook.solver.api.PageKind;
import org.arcbook.solver.api.PageShape;

/** Reads and writes a list of pages, such as {@code [{"kind": "stack", "shape": "tree"}]}. */
public final class PageJson {
    private PageJson() {}

    public static List<Page> read(JsonElement pages) {
        return Json.items("pages", pages, PageJson::page);
    }

    private static Page page(JsonElement value) {
        Fields fields = new Fields(value, "page", "{\"kind\": \"stack\"}");
        Page page = Page.of(Json.constant("kind", fields.get("kind"), PageKind.class));
        if (fields.has("shape")) {
            page = page.withShape(Json.constant("shape", fields.get("shape"), PageShape.class));
        }
        fields.refuseOthers();
        return page;
    }

    /** The shape {@code any} is left out. */
    public static JsonArray write(List<Page> pages) {
        JsonArray array = new JsonArray();
        for (Page page : pages) {
            JsonObject object = new JsonObject();
            object.addProperty("kind", Json.word(page.kind()));
            if (page.shape() != PageShape.ANY) {
                object.addProperty("shape", Json.word(page.shape()));
            }
            array.add(object);
        }
        return array;
    }

    public static int number(String field, JsonElement value) {
        long page = Json.whole(field, value);
        if (page < 1 || page > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("There is no page " + page + ". Pages count from 1.");
        }
        return (int) page;
    }
}
