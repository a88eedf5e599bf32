<template>
  <OrderForm />
  <TaskBoard />
</template>
