package com.example.shop.feature.checkout.confirmation

import androidx.compose.runtime.Composable
import androidx.compose.ui.tooling.preview.Preview
import com.example.shop.Label

@Preview(name = "Dark theme")
@Composable
fun OrderConfirmationScreenWithoutItsPackagePreview() = Label("Long")

@Preview(name = "A name that is longer than the forty characters of a label")
@Composable
fun OrderConfirmationScreenWithAGiftCardAndTwoDeliveryAddressesPreview() = Label("Cut")

@Preview
@Composable
fun ПодтверждениеЗаказаСПодарочнойКартойИДвумяАдресами() = Label("Cut bytes")
