package com.example.contacts;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.patch;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest
class SliceTest {
  @Autowired MockMvc mvc;

  @Test
  void hasTheStarter() throws Exception {
    mvc.perform(patch("/contacts/ada").contentType("application/json").content("{\"name\":1}"))
        .andExpect(status().isBadRequest())
        .andExpect(jsonPath("$.issues[0].path").value("$.name"));
  }
}
